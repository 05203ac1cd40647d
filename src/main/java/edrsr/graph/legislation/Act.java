package edrsr.graph.legislation;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One edition of a code, a law, the Constitution or a treaty.
 *
 * @param key what tells it from every other act and edition: {@code ЦК@2003}, {@code 3674-VI}, {@code Конституція}
 * @param name what its editions share: {@code ЦК}, {@code Про судовий збір}
 * @param edition for a code, the year in which this edition was adopted or restated
 * @param from the first day in force, where it is on record
 * @param until the first day out of force
 * @param catalogued false for a law that is known only from a text
 */
public record Act(
        String key,
        Kind kind,
        String name,
        String title,
        @Nullable Integer edition,
        @Nullable String number,
        @Nullable String radaId,
        @Nullable LocalDate adopted,
        @Nullable LocalDate from,
        @Nullable LocalDate until,
        Numbering numbering,
        boolean catalogued) {

    /** The sorts of act. */
    public enum Kind {
        CODE,
        LAW,
        CONSTITUTION,
        TREATY
    }

    /** A law that is known only from texts. */
    public static Act unknownLaw(String key, String name, @Nullable String number) {
        String radaId = number == null ? null : RadaIds.ofLaw(number);
        return new Act(key, Kind.LAW, name, name, null, number, radaId, null, null, null, Numbering.UNKNOWN, false);
    }

    /** Whether it was in force on a day. Where its first day is not on record, the day of adoption stands in. */
    public boolean inForceOn(LocalDate day) {
        return hadBegunBy(day) && (until == null || day.isBefore(until));
    }

    /** Whether it had taken effect by a day, whatever became of it. */
    public boolean hadBegunBy(LocalDate day) {
        LocalDate first = from != null ? from : adopted;
        return first == null || !day.isBefore(first);
    }

    /** The key of one of its articles in the graph: {@code ЦК@2003:625}. */
    public String keyOf(ArticleNumber article) {
        return key + ":" + article;
    }
}
