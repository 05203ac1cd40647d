package edrsr.graph.workbench;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.annotation.JsonValue;
import edrsr.graph.citation.Citation;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.citation.Doubt;
import edrsr.graph.citation.Findings;
import edrsr.graph.legislation.Act;
import edrsr.graph.neo4j.Graph;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that each citation in a draft exists and is in force, and tells how often courts cite it. */
public record DraftCheck(Graph graph, CitationFinder finder) {
    /** An article is usually cited with another if this share of its decisions have both. */
    private static final double USUALLY = 0.3;

    private static final int SUGGESTIONS = 5;

    /** Whether an article exists. The corpus plays no part: that no court cites it says nothing. */
    public enum Exists {
        /** It is on record, though it may have been repealed. */
        YES,
        /** No edition of the act can have it. */
        NO,
        /** The record does not settle it. */
        UNKNOWN;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One distinct citation.
     *
     * @param inForce whether its edition is in force on the date; null where the dates are not on record
     * @param decisions how many decisions of this corpus cite it
     * @param usuallyWith what courts usually cite with it and the draft does not
     */
    public record Row(
            String citation,
            Exists exists,
            @Nullable Boolean inForce,
            @Nullable Long decisions,
            @Nullable String lastCited,
            List<String> usuallyWith,
            @Nullable String note) {}

    private record Companion(String key, String name, double share) {}

    /** The rows in the order of the text. */
    public List<Row> of(String text, LocalDate date) {
        Findings found = finder.find(text, date);
        Set<String> cited = found.citations().stream()
                .flatMap(c ->
                        c instanceof Citation.OfArticle a ? Stream.of(a.act().keyOf(a.article())) : Stream.empty())
                .collect(toSet());
        Map<String, Row> known = new HashMap<>();
        NavigableMap<Integer, List<Row>> byPlace = new TreeMap<>();
        for (Citation citation : found.citations()) {
            Row row = null;
            if (citation instanceof Citation.OfArticle article) {
                row = known.computeIfAbsent(
                        article.act().keyOf(article.article()), key -> article(article, key, date, cited));
            } else if (citation instanceof Citation.OfLaw law) {
                row = known.computeIfAbsent(
                        law.act().key(), key -> other("Закон № " + law.act().number(), key, law.act(), date));
            } else if (citation instanceof Citation.OfCase other) {
                row = known.computeIfAbsent(other.number(), key -> other("справа № " + key, key, null, date));
            }
            byPlace.computeIfAbsent(citation.start(), start -> new ArrayList<>())
                    .addAll(Stream.ofNullable(row).toList());
        }
        found.doubts()
                .forEach(doubt -> byPlace.computeIfAbsent(doubt.start(), start -> new ArrayList<>())
                        .add(doubt(doubt)));
        return byPlace.values().stream().flatMap(List::stream).distinct().toList();
    }

    private Row article(Citation.OfArticle citation, String key, LocalDate date, Set<String> cited) {
        Act act = citation.act();
        Optional<Articles.Cited> inCorpus = new Articles(graph, finder).exactly(key);
        List<String> lacking =
                graph.list("workbench/companions", Map.of("key", key, "share", USUALLY), Companion.class).stream()
                        .filter(companion -> !cited.contains(companion.key()))
                        .limit(SUGGESTIONS)
                        .map(companion -> companion.name() + " (" + Math.round(100 * companion.share()) + "%)")
                        .toList();
        boolean listed = act.numbering().lists(citation.article());
        List<String> notes = new ArrayList<>();
        if (!listed) {
            notes.add(act.catalogued() ? "not on the catalog's list of articles" : "the catalog lacks this law");
        }
        if (!act.inForceOn(date)) {
            notes.add(act.hadBegunBy(date) ? "out of force since " + act.until() : "not yet in force");
        }
        if (inCorpus.isEmpty()) {
            notes.add("never cited in this corpus");
        }
        return new Row(
                nameOf(act) + " " + citation.article(),
                listed ? Exists.YES : Exists.UNKNOWN,
                inForce(act, date),
                inCorpus.map(Articles.Cited::decisions).orElse(0L),
                inCorpus.map(Articles.Cited::lastCited).orElse(null),
                lacking,
                notes.isEmpty() ? null : String.join("; ", notes));
    }

    private Row other(String name, String key, @Nullable Act act, LocalDate date) {
        long decisions = graph.one("workbench/cited-by", Map.of("text", key), Long.class);
        return new Row(
                name,
                act != null && act.catalogued() ? Exists.YES : Exists.UNKNOWN,
                act == null ? null : inForce(act, date),
                decisions,
                null,
                List.of(),
                decisions == 0 ? "never cited in this corpus" : null);
    }

    private static Row doubt(Doubt doubt) {
        Act act = doubt.act();
        String note = switch (doubt.reason()) {
            case NO_SUCH_ARTICLE -> "no edition of the act has such an article";
            case RANGE_TOO_WIDE -> "the range is too wide, and only its ends are checked";
            case ACT_UNCLEAR -> "it is not clear which act is meant";
        };
        return new Row(
                (act == null ? "ст." : nameOf(act)) + " " + doubt.numbers(),
                doubt.reason() == Doubt.Reason.NO_SUCH_ARTICLE ? Exists.NO : Exists.UNKNOWN,
                null,
                null,
                null,
                List.of(),
                note);
    }

    private static @Nullable Boolean inForce(Act act, LocalDate date) {
        boolean undated = act.adopted() == null && act.from() == null && act.until() == null;
        return undated ? null : act.inForceOn(date);
    }

    private static String nameOf(Act act) {
        return act.edition() == null ? act.name() : act.name() + " (" + act.edition() + ")";
    }
}
