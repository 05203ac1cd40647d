package edrsr.graph.authority.source;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One mention of a by-law, before the other mentions of the text complete it. */
final class BylawMention {
    /** How much a mention says by itself. */
    enum Strength {
        /** It is a by-law. */
        SURE,
        /** It is one if the text names a by-law that fits. */
        POINTER,
        /** A local or private act, or one about a person. What points at it is no by-law either. */
        FOREIGN
    }

    Strength strength = Strength.SURE;

    @Nullable
    String issuer;

    @Nullable
    String number;

    @Nullable
    LocalDate date;

    @Nullable
    String title;

    /** Whether the title had no quote or «затвердженого» to end it, so that other words may have run into it. */
    boolean isTitleOpen;

    /** «Порядок», or for an act with no instrument «Постанова». */
    String kind;

    /** The kind by which the text says that it will call it. */
    @Nullable
    String alias;

    List<String> points = List.of();

    /** Its first token, and the one after it. */
    int first;

    int next;

    private @Nullable String titleKey;

    BylawMention(String kind) {
        this.kind = kind;
    }

    /** Ask only when the mention is read to its end. */
    @Nullable
    String titleKey() {
        titleKey = titleKey == null && title != null ? Titles.key(title) : titleKey;
        return titleKey;
    }

    void take(PointRule.Points cited) {
        points = cited.points();
        first = cited.first();
    }

    void take(DetailsRule.Details details) {
        number = details.number();
        date = details.date();
        title = details.title();
    }
}
