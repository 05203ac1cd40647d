package edrsr.graph.answer.draft;

import edrsr.graph.answer.query.Articles;
import edrsr.graph.authority.Authorities;
import edrsr.graph.authority.Authority;
import edrsr.graph.authority.AuthorityFinder;
import edrsr.graph.citation.Citation;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.citation.Doubt;
import edrsr.graph.citation.grammar.ActIndex;
import edrsr.graph.citation.grammar.ActRef;
import edrsr.graph.citation.grammar.EditionHint;
import edrsr.graph.citation.grammar.Mention;
import edrsr.graph.citation.resolution.ScannedText;
import edrsr.graph.embed.Parts;
import edrsr.graph.law.LawRecord;
import edrsr.graph.law.RadaDocuments;
import edrsr.graph.law.Wording;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.ArticleHistory;
import edrsr.graph.legislation.ArticleNumber;
import edrsr.graph.legislation.RadaCards;
import edrsr.graph.store.Graph;
import edrsr.graph.text.Room;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks each citation in a draft against the record of the law, and tells how often courts cite it. */
public final class DraftCheck {
    /** In characters. Within its paragraph, a ruling is taken to be cited for the articles that stand this near. */
    private static final int NEAR = 400;

    private final @Nullable CorpusUse corpus;
    private final LawRecord law;
    private final ActIndex acts;
    private final AuthorityFinder everything;
    private final RulingCheck rulings;
    private final SourceCheck sources;
    private final Force force;
    private final LocalDate date;

    /** Without a graph, a draft is checked against the record alone. */
    public DraftCheck(@Nullable Graph graph, LawRecord law, CitationFinder finder, LocalDate date) {
        this.law = law;
        this.date = date;
        this.acts = ActIndex.of(law.catalog());
        this.force = new Force(law.catalog(), date);
        this.corpus = graph == null ? null : new CorpusUse(graph, finder, force);
        this.everything = new AuthorityFinder(law.catalog());
        this.rulings = new RulingCheck(graph, law.departures(), date);
        this.sources = new SourceCheck(graph, law.catalog(), force, date);
    }

    /** Checks one text. */
    public Draft of(String text) {
        return of(text, null);
    }

    /** The same for a decision, whose own case is no citation. */
    public Draft of(String text, @Nullable String ownCase) {
        return new Reading(text, ownCase).draft();
    }

    /** The check of one text. Each distinct thing is checked once. */
    private final class Reading {
        private final String text;
        private final Authorities all;
        private final Set<String> cited = new HashSet<>();
        private final Set<String> undated = new HashSet<>();
        private final Map<String, ArticleCheck> articles = new HashMap<>();
        private final Map<Object, Draft.Checked> known = new HashMap<>();
        private final NavigableMap<Integer, List<ArticleCheck>> articlesAt = new TreeMap<>();

        /** By place, what follows from how an act is named: a title, number and day that disagree, or the wording of an untold day. */
        private final NavigableMap<Integer, Finding> ofWriting = new TreeMap<>();

        private final Set<Integer> ofUnknownCodes = new HashSet<>();
        private final List<Draft.Mark> marks = new ArrayList<>();

        Reading(String text, @Nullable String ownCase) {
            this.text = text;
            this.all = everything.find(text, date, ownCase);
            // The findings name the act that is meant, and keep no trace of how it was written.
            ScannedText scan = new ScannedText(text, new Room(), acts, date, ownCase);
            for (Mention mention : scan.mentions) {
                if (mention instanceof Mention.OfAct named && named.act() instanceof ActRef.Law written) {
                    ofWriting.put(scan.tokens.givenStart(mention.first()), new LawCheck(acts).of(written));
                } else if (mention instanceof Mention.Articles list && list.act() == ActRef.Pointer.UNKNOWN_CODE) {
                    ofUnknownCodes.add(scan.tokens.givenStart(mention.first()));
                } else if (mention instanceof Mention.Articles list
                        && list.act() instanceof ActRef.Named act
                        && act.hint().kind() == EditionHint.Kind.UNCLEAR) {
                    ofWriting.put(
                            scan.tokens.givenStart(mention.first()),
                            Finding.unchecked("the draft speaks of the wording of some day, and only that of " + date
                                    + " is checked"));
                }
            }
            all.findings().citations().forEach(citation -> {
                if (citation instanceof Citation.OfArticle article) {
                    cited.add(article.act().keyOf(article.article()));
                }
            });
            all.sources().forEach(source -> {
                if (source instanceof Authority.Precedent ruling && ruling.date() == null) {
                    undated.add(ruling.caseNumber());
                }
            });
        }

        Draft draft() {
            all.findings().citations().forEach(this::take);
            all.findings().doubts().forEach(this::take);
            for (Authority source : all.sources()) {
                // A ruling with no day is told in the row of its case.
                List<Draft.Checked> rows = !(source instanceof Authority.Precedent ruling)
                        ? sources.check(source, text)
                        : ruling.date() == null
                                ? List.of()
                                : List.of(known.computeIfAbsent(
                                                List.of(ruling.caseNumber(), ruling.date()),
                                                key -> rulings.dated(ruling))
                                        .with(amendedSince(ruling.date(), ruling.span())));
                rows.forEach(checked -> marks.add(
                        new Draft.Mark(source.span().start(), source.span().end(), checked, null)));
            }
            marks.sort(Comparator.comparingInt(Draft.Mark::start));
            return new Draft(
                    text,
                    marks,
                    corpus == null ? List.of() : corpus.next(marks),
                    new Draft.Reach(
                            articles.values().stream()
                                    .map(ArticleCheck::reach)
                                    .min(Comparator.naturalOrder())
                                    .orElse(ArticleHistory.LISTED_ON),
                            date));
        }

        private void take(Citation citation) {
            Finding written = ofWriting.subMap(citation.start(), citation.end()).values().stream()
                    .reduce(Finding.NONE, Finding::and);
            List<Draft.Checked> rows = citation instanceof Citation.OfArticle article
                    ? article(article)
                    : citation instanceof Citation.OfLaw numbered
                            ? List.of(known.computeIfAbsent(numbered.act().key(), key -> law(numbered.act())))
                            : citation instanceof Citation.OfCase other
                                    ? List.of(known.computeIfAbsent(
                                                    List.of(other.number()), key -> ofCase(other.number()))
                                            .with(RulingCheck.ofDayBefore(text, other.start())))
                                    : List.of();
            rows.forEach(checked -> marks.add(new Draft.Mark(
                    citation.start(),
                    citation.end(),
                    checked.with(written),
                    all.roleOf(citation).orElse(null))));
        }

        private void take(Doubt doubt) {
            Act act = doubt.act();
            ArticleNumber number = ArticleNumber.parse(doubt.numbers()).orElse(null);
            if (doubt.reason() == Doubt.Reason.NO_SUCH_ARTICLE
                    && act != null
                    && number != null
                    && law.wording(act, number, date).map(Wording::before).isPresent()) {
                take(new Citation.OfArticle(act, number, null, null, false, doubt.start(), doubt.end()));
                return;
            }
            CitationRow.Open row = new CitationRow.Open(
                    (act == null ? "ст." : ArticleCheck.nameOf(act)) + " " + doubt.numbers(),
                    act == null
                            ? "article"
                            : Citation.Type.ofArticle(act.kind()).label());
            row.exists =
                    doubt.reason() == Doubt.Reason.NO_SUCH_ARTICLE ? CitationRow.Exists.NO : CitationRow.Exists.UNKNOWN;
            row.link = act == null ? null : RadaDocuments.link(act, null, date);
            row.add(Finding.doubt(
                    switch (doubt.reason()) {
                        case NO_SUCH_ARTICLE ->
                            act != null
                                            && law.catalog().editions(act.name()).stream()
                                                    .anyMatch(edition -> !edition.hadBegunBy(date))
                                    ? "no edition up to that day has such an article"
                                    : "no edition of the act has such an article";
                        case RANGE_TOO_WIDE -> "the range is too wide, and only its ends are checked";
                        case ACT_UNCLEAR ->
                            ofUnknownCodes.contains(doubt.start())
                                    ? "it names an unknown code, which the catalog lacks"
                                    : "it is not clear which act is meant";
                    }));
            marks.add(new Draft.Mark(doubt.start(), doubt.end(), Draft.Checked.of(row.done()), null));
        }

        /** The article's row, and then one for each part. */
        private List<Draft.Checked> article(Citation.OfArticle citation) {
            String key = citation.act().keyOf(citation.article());
            ArticleCheck check = articles.computeIfAbsent(
                    key, absent -> new ArticleCheck(law, force, date, citation.act(), citation.article()));
            articlesAt
                    .computeIfAbsent(citation.start(), start -> new ArrayList<>())
                    .add(check);
            Draft.Checked whole = known.computeIfAbsent(key, absent -> {
                CitationRow.Open row = check.whole();
                Articles.InCorpus node =
                        corpus == null ? null : corpus.describe(citation.act(), citation.article(), cited, row);
                return new Draft.Checked(row.done(), node, null, check.lines(""));
            });
            List<String> parts =
                    citation.part() == null && citation.point() != null ? List.of("") : Parts.each(citation.part());
            // With several parts, it is not clear whose the points are.
            String points = parts.size() == 1 ? citation.point() : null;
            return Stream.concat(
                            Stream.of(whole),
                            parts.stream()
                                    .map(part -> known.computeIfAbsent(
                                            Arrays.asList(key, part, citation.point()), absent -> {
                                                CitationRow.Open row = check.inside(part, points)
                                                        .add(
                                                                points == null && citation.point() != null
                                                                        ? Finding.unchecked(
                                                                                "its points are not checked")
                                                                        : Finding.NONE);
                                                row.title = whole.row().title();
                                                return new Draft.Checked(
                                                        row.done(), whole.article(), null, check.lines(part));
                                            })))
                    .toList();
        }

        private Draft.Checked law(Act act) {
            CitationRow.Open row = new CitationRow.Open("Закон № " + act.number(), Citation.Type.LAW_BY_NUMBER.label())
                    .stands(force.of(act))
                    .cited(corpus == null ? null : corpus.citedBy(act.key()));
            row.exists = act.catalogued() ? CitationRow.Exists.YES : CitationRow.Exists.UNKNOWN;
            row.title = act.catalogued() ? act.title() : null;
            row.link = RadaDocuments.link(act, null, date);
            RadaCards.of(law.catalog())
                    .partlyVoidedBy(act, date)
                    .ifPresent(day ->
                            row.add(Finding.doubt("some of its provisions were found unconstitutional on " + day)));
            return Draft.Checked.of(row.done());
        }

        private Draft.Checked ofCase(String number) {
            CitationRow.Open row = new CitationRow.Open("справа № " + number, Citation.Type.CASE_REFERENCE.label())
                    .cited(corpus == null ? null : corpus.citedBy(number));
            if (undated.contains(number)) {
                rulings.undated(number, row);
            }
            return Draft.Checked.of(row.done());
        }

        private Finding amendedSince(LocalDate day, Authority.Span ruling) {
            return articlesAt.subMap(ruling.start() - NEAR, ruling.end() + NEAR).entrySet().stream()
                    .filter(near -> text.substring(
                                            Math.min(near.getKey(), ruling.start()),
                                            Math.max(near.getKey(), ruling.start()))
                                    .indexOf('\n')
                            < 0)
                    .flatMap(near -> near.getValue().stream())
                    .distinct()
                    .flatMap(article -> article.amendedAfter(day).stream()
                            .map(adopted ->
                                    Finding.doubt(article.name() + " was amended after it, by a law of " + adopted)))
                    .reduce(Finding.NONE, Finding::and);
        }
    }
}
