package edrsr.graph.graph.naming;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import edrsr.graph.authority.source.BylawCards;
import edrsr.graph.authority.source.Titles;
import edrsr.graph.extract.SourceName;
import edrsr.graph.schema.SourceType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells which spellings are one source. One that says too little, as «Порядок № 1210», joins the source to which nearly all
 * the weight of the fuller spellings that fit it belongs. Otherwise it stays a node of its own.
 */
public final class SourceJoining {
    private static final double NEARLY_ALL = 0.95;

    /** In words, the shortest title that may have been cut short, or have had other words run into it. */
    private static final int TELLING_WORDS = 3;

    /** With more titles than this that go on from one, it tells none. */
    private static final int MOST_TITLES = 50;

    private final SourceKeys keys;
    private final Map<String, Map<String, Long>> byHint = new HashMap<>();
    private final NavigableMap<String, Map<String, Long>> byTitle = new TreeMap<>();

    /** The same for names of cases that no application is known for, which are joined by their Latin names. */
    private final Map<String, Map<String, Long>> byTwin = new HashMap<>();

    /** The weights are of spellings that are no provisions. */
    public SourceJoining(Map<SourceName, Long> weights, SourceKeys keys) {
        this.keys = keys;
        weights.forEach((name, weight) -> {
            String key = keys.whole(name);
            if (key != null) {
                SourceKeys.answers(name).stream().distinct().forEach(hint -> vote(byHint, hint, key, weight));
                if (name.title() != null && name.type() != SourceType.ECHR_CASE) {
                    vote(byTitle, titleKey(name), key, weight);
                }
            } else if (name.type() == SourceType.ECHR_CASE && name.other() != null) {
                vote(
                        byTwin,
                        SourceKeys.answers(name).get(0),
                        SourceKeys.answers(name).get(1),
                        weight);
            }
        });
    }

    public String keyOf(SourceName name) {
        String key = keys.whole(name);
        for (String hint : key == null ? SourceKeys.asks(name) : List.<String>of()) {
            key = key != null ? key : winner(byHint.get(hint));
        }
        if (key == null && name.type() == SourceType.ECHR_CASE) {
            String latin = winner(byTwin.get(SourceKeys.asks(name).get(0)));
            key = latin == null ? null : requireNonNullElse(winner(byHint.get(latin)), latin.replaceFirst(" ", " ? "));
        } else if (key == null && name.title() != null) {
            key = winner(titled(name));
        }
        return key != null ? key : keys.of(name);
    }

    /** The sources whose title goes on from this one, or else is its beginning, and which fit its other facts. */
    private Map<String, Long> titled(SourceName name) {
        String title = titleKey(name);
        List<Map<String, Long>> found = new ArrayList<>();
        if (Titles.sharedWords(title, title) > TELLING_WORDS) {
            byTitle.subMap(title, title + Character.MAX_VALUE).values().stream()
                    .limit(MOST_TITLES + 1)
                    .forEach(found::add);
        }
        for (String cut = title;
                found.isEmpty() && Titles.sharedWords(cut, cut) > TELLING_WORDS;
                cut = cut.substring(0, cut.lastIndexOf(' ', cut.length() - 2) + 1)) {
            found.addAll(Stream.ofNullable(byTitle.get(cut)).toList());
        }
        Map<String, Long> fitting = new HashMap<>();
        for (Map<String, Long> votes : found.size() > MOST_TITLES ? List.<Map<String, Long>>of() : found) {
            votes.forEach((key, weight) -> {
                if (fits(name, key)) {
                    fitting.merge(key, weight, Long::sum);
                }
            });
        }
        return fitting;
    }

    /** By what the key itself holds, so that the order of the spellings plays no part. */
    private static boolean fits(SourceName name, String key) {
        List<String> parts = List.of(key.split("[ /]", -1));
        return (name.number() == null
                        || key.contains(" " + BylawCards.digits(name.number()).toLowerCase(Locale.ROOT)
                                + (key.startsWith("№") || key.startsWith("Пленум") ? " " : "/")))
                && (name.date() == null
                        || parts.contains(name.date().toString())
                        || parts.contains(String.valueOf(name.date().getYear())))
                && (name.type() != SourceType.BYLAW
                        || name.issuer() == null
                        || key.startsWith(name.issuer().equals("other") ? "№" : name.issuer()));
    }

    private static String titleKey(SourceName name) {
        return name.type().label() + " " + Titles.key(requireNonNull(name.title()));
    }

    private static void vote(Map<String, Map<String, Long>> votes, String hint, String key, long weight) {
        votes.computeIfAbsent(hint, known -> new HashMap<>(2)).merge(key, weight, Long::sum);
    }

    /** What has nearly all the weight. */
    public static @Nullable String winner(@Nullable Map<String, Long> votes) {
        if (votes == null) {
            return null;
        }
        long all = votes.values().stream().mapToLong(Long::longValue).sum();
        return votes.entrySet().stream()
                .filter(vote -> vote.getValue() >= NEARLY_ALL * all)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }
}
