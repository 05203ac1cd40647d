package edrsr.graph.citation.grammar;

import edrsr.graph.legislation.Act;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a text says of the edition that it means. */
public record EditionHint(Kind kind, LocalDate day) {
    public static final EditionHint NONE = new EditionHint(Kind.NONE, LocalDate.EPOCH);
    static final EditionHint UNCLEAR = new EditionHint(Kind.UNCLEAR, LocalDate.EPOCH);

    /** «ЦК УРСР»: an edition from before independence. */
    static final EditionHint SOVIET = new EditionHint(Kind.ADOPTED_BY, LocalDate.of(1991, 8, 24));

    public enum Kind {
        NONE,
        /** «у редакції, чинній на час спору». */
        UNCLEAR,
        /** «1960 року», «в редакції від 18.03.2004». */
        ADOPTED_BY,
        /** «чинній до 15 грудня 2017 року». */
        IN_FORCE_ON
    }

    /** The edition meant, if the hint fits one. */
    public @Nullable Act among(List<Act> editions) {
        for (int i = editions.size() - 1; i >= 0 && kind != Kind.NONE && kind != Kind.UNCLEAR; i--) {
            Act act = editions.get(i);
            LocalDate adopted = act.adopted();
            if (kind == Kind.IN_FORCE_ON ? act.hadBegunBy(day) : adopted != null && !adopted.isAfter(day)) {
                return act;
            }
        }
        return null;
    }
}
