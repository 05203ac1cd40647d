package edrsr.graph.law;

import static java.util.Objects.requireNonNull;

import edrsr.graph.format.input.Days;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.ArticleNumber;
import edrsr.graph.legislation.RadaIds;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the Rada keeps an article. Some old codes are several documents. */
public final class RadaDocuments {
    /** By the id of a code, each document under its first article. Where those of КПК and ЦПК begin is from a model's memory. */
    private static final Map<String, NavigableMap<Integer, String>> SPLIT = Map.of(
            "8073-10", new TreeMap<>(Map.of(0, "80731-10", 213, "80732-10")),
            "2001-05", new TreeMap<>(Map.of(0, "2001-05", 148, "2002-05")),
            "1001-05", new TreeMap<>(Map.of(0, "1001-05", 94, "1002-05", 237, "1003-05")),
            "1501-06", new TreeMap<>(Map.of(0, "1501-06", 136, "1502-06", 289, "1503-06")));

    private RadaDocuments() {}

    /** The ids that may have it, the likeliest first. */
    static List<String> of(Act act, ArticleNumber article) {
        String id = act.radaId();
        return id == null
                ? List.of()
                : SPLIT.containsKey(id)
                        ? List.of(
                                requireNonNull(SPLIT.get(id).floorEntry(article.base()))
                                        .getValue(),
                                id)
                        : List.of(id);
    }

    static Stream<String> all(Act act) {
        return Stream.ofNullable(act.radaId())
                .flatMap(id -> SPLIT.containsKey(id) ? SPLIT.get(id).values().stream() : Stream.of(id));
    }

    /** The page of the edition of a day. The number of a law that the catalog lacks may be a slip, so it has none. */
    public static @Nullable String link(Act act, @Nullable ArticleNumber article, LocalDate day) {
        if (!act.catalogued() || act.radaId() == null) {
            return null;
        }
        LocalDate shown = withinLife(act, day);
        return RadaIds.page(article == null ? act.radaId() : of(act, article).get(0))
                + (shown.isBefore(Days.today()) ? "/ed" + DateTimeFormatter.BASIC_ISO_DATE.format(shown) : "");
    }

    /** The day nearest to this one on which the act was in force. */
    static LocalDate withinLife(Act act, LocalDate day) {
        return !act.hadBegunBy(day)
                ? requireNonNull(act.from() != null ? act.from() : act.adopted())
                : act.until() != null && !day.isBefore(act.until())
                        ? act.until().minusDays(1)
                        : day;
    }
}
