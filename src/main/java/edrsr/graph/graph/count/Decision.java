package edrsr.graph.graph.count;

import edrsr.graph.extract.CitedRuling;
import edrsr.graph.extract.Outcome;
import edrsr.graph.register.Metadata;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A loaded decision with ids in the place of names, as it is added to the counts or taken from them.
 *
 * @param sign 1, or -1 for one that is gone
 * @param metadata without its date and year if those cannot be true
 * @param usages for each of its articles; null where no mention has a part, a point or a role
 * @param acts those that it cites by an article or by number, each once
 * @param ranks of its articles that are still cited, rising
 * @param rulings those that it cites, with a case for each link that leads to one
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Decision(
        int sign,
        Outcome.Row row,
        Metadata metadata,
        Cited articles,
        @Nullable Usage[] usages,
        Cited laws,
        Cited sources,
        long[] acts,
        int[] ranks,
        List<CitedRuling> rulings) {
    /** Rising ids, and how often each is mentioned. */
    public record Cited(long[] ids, int[] mentions) {
        static final Cited NONE = new Cited(new long[0], new int[0]);
    }

    /** A number that rises with the date; 0 without one. */
    public int day() {
        return metadata.date() == null ? 0 : dayOf(metadata.date());
    }

    public static int dayOf(LocalDate date) {
        return date.getYear() << 9 | date.getMonthValue() << 5 | date.getDayOfMonth();
    }

    /** The same number for all days of a month. */
    static int monthOf(long day) {
        return (int) (day >> 5);
    }

    static LocalDate dateOf(long day) {
        return LocalDate.of((int) (day >> 9), (int) (day >> 5) & 15, (int) day & 31);
    }
}
