package edrsr.graph.answer.draft;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.annotation.JsonValue;
import edrsr.graph.answer.query.Articles;
import edrsr.graph.authority.Authorities;
import edrsr.graph.authority.Authority;
import edrsr.graph.authority.AuthorityFinder;
import edrsr.graph.citation.Citation;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.citation.Doubt;
import edrsr.graph.citation.Findings;
import edrsr.graph.embed.WrittenArticle;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.ArticleHistory;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.store.Graph;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that each citation in a draft exists and is in force, and tells how often courts cite it. */
public final class DraftCheck {
    /** An article is usually cited with another if this share of its decisions have both. */
    private static final double USUALLY = 0.3;

    private static final int SUGGESTIONS = 5;
    private static final int CANDIDATES = 30;
    static final String NEVER_CITED = "never cited in this corpus";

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
     * @param inForce whether the article, or the law, is in force on the date; null where the record does not settle it
     * @param decisions how many decisions of this corpus cite it; null without a corpus
     * @param caveat what the record lacks that could change {@code inForce}
     * @param usuallyWith what courts usually cite with it and the draft does not
     * @param type as {@code cite --all} prints it
     * @param status for a ruling, as the query {@code precedent-status} gives it, with the deciding decision in {@code by}
     */
    public record Row(
            String citation,
            Exists exists,
            @Nullable Boolean inForce,
            @Nullable Long decisions,
            @Nullable String lastCited,
            List<String> usuallyWith,
            @Nullable String note,
            @Nullable String caveat,
            String type,
            @Nullable String status,
            @Nullable Long by) {

        /** Whether a later decision reversed it or departed from it. */
        public boolean isOverturned() {
            return "reversed".equals(status) || "departed_from".equals(status);
        }
    }

    private record Companion(String key, String name, double share) {}

    private final @Nullable Graph graph;
    private final Catalog catalog;
    private final CitationFinder finder;
    private final AuthorityFinder everything;
    private final SourceCheck sources;
    private final Force force;
    private final LocalDate date;

    /** Without a graph, a draft is checked against the catalog alone. */
    public DraftCheck(@Nullable Graph graph, Catalog catalog, CitationFinder finder, LocalDate date) {
        this.graph = graph;
        this.catalog = catalog;
        this.finder = finder;
        this.force = new Force(catalog, date);
        this.everything = new AuthorityFinder(catalog);
        this.sources = new SourceCheck(graph, catalog, force, date);
        this.date = date;
    }

    /** Checks one text. */
    public Draft of(String text) {
        return of(text, null);
    }

    /** The same for a decision, whose own case is no citation. */
    public Draft of(String text, @Nullable String ownCase) {
        Authorities all = everything.find(text, date, ownCase);
        Findings found = all.findings();
        Set<String> cited = found.citations().stream()
                .flatMap(c ->
                        c instanceof Citation.OfArticle a ? Stream.of(a.act().keyOf(a.article())) : Stream.empty())
                .collect(toSet());
        Map<String, Draft.Checked> known = new HashMap<>();
        List<Draft.Mark> marks = new ArrayList<>();
        for (Citation citation : found.citations()) {
            Draft.Checked checked = null;
            if (citation instanceof Citation.OfArticle article) {
                checked = known.computeIfAbsent(article.act().keyOf(article.article()), key -> article(article, cited));
            } else if (citation instanceof Citation.OfLaw law) {
                checked = known.computeIfAbsent(
                        law.act().key(),
                        key -> Draft.Checked.of(
                                other("Закон № " + law.act().number(), key, law.act()), pageOf(law.act())));
            } else if (citation instanceof Citation.OfCase other) {
                checked = known.computeIfAbsent(
                        other.number(),
                        key -> Draft.Checked.of(
                                sources.withRulings(other("справа № " + key, key, null), key, all), null));
            }
            if (checked != null) {
                marks.add(new Draft.Mark(
                        citation.start(),
                        citation.end(),
                        checked,
                        all.roleOf(citation).orElse(null)));
            }
        }
        for (Doubt doubt : found.doubts()) {
            marks.add(new Draft.Mark(doubt.start(), doubt.end(), Draft.Checked.of(doubt(doubt), pageOf(doubt.act()))));
        }
        for (Authority source : all.sources()) {
            sources.check(source)
                    .forEach(checked -> marks.add(
                            new Draft.Mark(source.span().start(), source.span().end(), checked)));
        }
        marks.sort(Comparator.comparingInt(Draft.Mark::start));
        return new Draft(text, marks, next(marks));
    }

    /** What is out of force on the day is not suggested, however often it was cited. */
    private List<Draft.Suggestion> next(List<Draft.Mark> marks) {
        List<String> names = marks.stream()
                .map(mark -> mark.checked().article())
                .filter(Objects::nonNull)
                .map(Articles.InCorpus::name)
                .distinct()
                .toList();
        if (graph == null || names.isEmpty()) {
            return List.of();
        }
        return graph
                .list(
                        "library/suggest-articles",
                        Map.of("articles", names, "limit", CANDIDATES),
                        Draft.Suggestion.class)
                .stream()
                .filter(one -> mayBeInForce(one.article()))
                .limit(SUGGESTIONS)
                .toList();
    }

    private boolean mayBeInForce(String name) {
        return WrittenArticle.read(name, finder)
                .map(meant -> !Boolean.FALSE.equals(
                        force.of(meant.act(), meant.article()).inForce()))
                .orElse(true);
    }

    /** The number of a law that the catalog lacks may be a slip, and would lead to another law. */
    static @Nullable String pageOf(@Nullable Act act) {
        return act != null && act.catalogued() ? act.radaId() : null;
    }

    private Draft.Checked article(Citation.OfArticle citation, Set<String> cited) {
        Act act = citation.act();
        ArticleHistory.Standing standing = force.of(act, citation.article());
        boolean isOnRecord = force.isOnRecord(act, citation.article());
        Optional<Articles.InCorpus> inCorpus =
                graph == null ? Optional.empty() : new Articles(graph, finder).exactly(act, citation.article());
        Row row = new Row(
                nameOf(act) + " " + citation.article(),
                isOnRecord ? Exists.YES : Exists.UNKNOWN,
                standing.inForce(),
                graph == null
                        ? null
                        : inCorpus.map(Articles.InCorpus::decisions).orElse(0L),
                inCorpus.map(Articles.InCorpus::lastCited).orElse(null),
                inCorpus.map(article -> usuallyWith(article.key(), cited)).orElse(List.of()),
                note(
                        isOnRecord ? null : whyNotOnRecord(act),
                        standing.cause(),
                        graph != null && inCorpus.isEmpty() ? NEVER_CITED : null),
                standing.caveat(),
                citation.type().label(),
                null,
                null);
        return new Draft.Checked(row, inCorpus.orElse(null), pageOf(act), null);
    }

    private String whyNotOnRecord(Act act) {
        if (act.catalogued()) {
            return "not on the catalog's list of articles";
        }
        return catalog.editions(act.name()).stream()
                .findFirst()
                .map(Act::adopted)
                .filter(date::isBefore)
                .map(adopted -> "the catalog's law of this title was adopted only on " + adopted)
                .orElse("the catalog lacks this law");
    }

    private List<String> usuallyWith(String key, Set<String> cited) {
        return requireNonNull(graph)
                .list("workbench/companions", Map.of("key", key, "share", USUALLY), Companion.class)
                .stream()
                .filter(companion -> !cited.contains(companion.key()) && mayBeInForce(companion.name()))
                .limit(SUGGESTIONS)
                .map(companion -> companion.name() + " (" + Math.round(100 * companion.share()) + "%)")
                .toList();
    }

    private Row other(String name, String key, @Nullable Act act) {
        Long decisions = graph == null ? null : graph.one("workbench/cited-by", Map.of("text", key), Long.class);
        ArticleHistory.Standing standing = act == null ? new ArticleHistory.Standing(null, null, null) : force.of(act);
        return new Row(
                name,
                act != null && act.catalogued() ? Exists.YES : Exists.UNKNOWN,
                standing.inForce(),
                decisions,
                null,
                List.of(),
                note(standing.cause(), decisions != null && decisions == 0 ? NEVER_CITED : null),
                null,
                (act == null ? Citation.Type.CASE_REFERENCE : Citation.Type.LAW_BY_NUMBER).label(),
                null,
                null);
    }

    private Row doubt(Doubt doubt) {
        Act act = doubt.act();
        String note = switch (doubt.reason()) {
            case NO_SUCH_ARTICLE ->
                act != null && catalog.editions(act.name()).stream().anyMatch(edition -> !edition.hadBegunBy(date))
                        ? "no edition up to that day has such an article"
                        : "no edition of the act has such an article";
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
                note,
                null,
                act == null ? "article" : Citation.Type.ofArticle(act.kind()).label(),
                null,
                null);
    }

    static @Nullable String note(@Nullable String... parts) {
        String note = Arrays.stream(parts).filter(Objects::nonNull).collect(joining("; "));
        return note.isEmpty() ? null : note;
    }

    private static String nameOf(Act act) {
        return act.edition() == null ? act.name() : act.name() + " (" + act.edition() + ")";
    }
}
