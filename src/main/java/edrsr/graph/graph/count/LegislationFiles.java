package edrsr.graph.graph.count;

import static edrsr.graph.schema.Schema.ACT;
import static edrsr.graph.schema.Schema.ARTICLE;
import static edrsr.graph.schema.Schema.PART_OF;

import edrsr.graph.citation.Citation;
import edrsr.graph.extract.Outcome;
import edrsr.graph.extract.Target;
import edrsr.graph.format.output.Table;
import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.graph.naming.CitedLegislation;
import edrsr.graph.graph.naming.UnknownLaws;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.ArticleChange;
import edrsr.graph.legislation.ArticleHistory;
import edrsr.graph.legislation.ArticleNumber;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.register.Lookups;
import edrsr.graph.schema.Schema;
import edrsr.graph.schema.TargetType;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the acts and articles that a loaded decision cites, and lists what the catalog lacks or rules out. */
public final class LegislationFiles {
    /** A row of {@code unknown-laws.csv}, with the catalog's own column names. */
    record UnknownLaw(String act, @Nullable String number, long citations) {}

    /** A row of {@code impossible-articles.csv}. */
    record Impossible(String act, String numbers, long citations, long exampleDocId) {}

    private final CitedLegislation legislation;
    private final Catalog catalog;
    private final long[] citedByNumber;
    private final long[] actMentions;
    private final long[] actDecisions;
    private final CitingMonths citing;
    private final Map<List<String>, Impossible> impossible = new HashMap<>();

    public LegislationFiles(CitedLegislation legislation, Catalog catalog) {
        this.legislation = legislation;
        this.catalog = catalog;
        this.citedByNumber = new long[legislation.acts().size()];
        this.actMentions = new long[citedByNumber.length];
        this.actDecisions = new long[citedByNumber.length];
        this.citing = new CitingMonths(citedByNumber.length);
    }

    public void add(ShardBatch.Decision decision) {
        for (int i = 0; i < decision.laws().length; i++) {
            citedByNumber[decision.laws()[i]]++;
            actMentions[decision.laws()[i]] += decision.lawMentions()[i];
        }
        int[] acts = actsOf(decision);
        for (int act : acts) {
            actDecisions[act]++;
        }
        if (decision.metadata().date() != null) {
            citing.add(decision.metadata().date(), acts);
        }
        Outcome.Row row = decision.row();
        for (Target.Impossible number : row.impossible()) {
            String act = number.act().key();
            impossible.merge(
                    List.of(act, number.numbers()),
                    new Impossible(act, number.numbers(), 1, row.docId()),
                    (known, more) -> new Impossible(act, known.numbers(), known.citations() + 1, known.exampleDocId()));
        }
    }

    /** Those that it cites by an article or by number, each once. */
    private int[] actsOf(ShardBatch.Decision decision) {
        IntArrayList acts = new IntArrayList(decision.laws());
        for (int article : decision.articles()) {
            int act = legislation.articles().get(article).act();
            if (!acts.contains(act)) {
                acts.add(act);
            }
        }
        return acts.toIntArray();
    }

    /** An act that has a cited provision gets a node too. */
    public void write(ArticleCounts counts, Map<String, String> titles, BitSet withProvisions, CsvFiles files)
            throws IOException {
        CsvLines articles = new CsvLines(ARTICLE);
        CsvLines partOf = new CsvLines(PART_OF);
        for (int id = 0; id < legislation.articles().size(); id++) {
            // An article that only a superseded duplicate cites has no node.
            if (counts.decisions[id] > 0) {
                CitedLegislation.Article article = legislation.articles().get(id);
                actMentions[article.act()] += counts.citations[id];
                counts.describe(id, describe(legislation.actOf(id), article.number(), titles, articles))
                        .set(ARTICLE.id, id)
                        .end();
                partOf.between(PART_OF, id, article.act()).end();
            }
        }
        CsvLines acts = new CsvLines(ACT);
        for (int id = 0; id < actMentions.length; id++) {
            if (actMentions[id] > 0 || withProvisions.get(id)) {
                describe(legislation.acts().get(id), acts)
                        .set(ACT.id, id)
                        .set(ACT.citations, actMentions[id])
                        .set(ACT.citedBy, citedByNumber[id])
                        .set(ACT.decisions, actDecisions[id])
                        .set(ACT.firstCited, citing.span(id).first())
                        .setKeys(ACT.otherKeys, legislation.otherKeys.get(id))
                        .end();
            }
        }
        files.append(articles);
        files.append(partOf);
        files.append(acts);
    }

    private CsvLines describe(Act act, ArticleNumber number, Map<String, String> titles, CsvLines line) {
        describeLife(ArticleHistory.of(catalog).changes(act, number), line);
        TargetType type = Schema.typeOf(Citation.Type.ofArticle(act.kind()));
        return line.set(ARTICLE.key, act.keyOf(number))
                .set(ARTICLE.name, caption(act) + " " + number)
                .set(ARTICLE.act, act.name())
                .set(ARTICLE.edition, act.edition())
                .set(ARTICLE.number, number.toString())
                .set(ARTICLE.title, title(act, number, titles))
                .set(ARTICLE.type, type.label())
                .set(ARTICLE.typeLabel, type.nodeLabel());
    }

    /** Of a number that was used twice, the later life. */
    private static void describeLife(List<ArticleChange> changes, CsvLines line) {
        int lastInsertion = changes.stream().map(ArticleChange::kind).toList().lastIndexOf(ArticleChange.Kind.INSERTED);
        for (ArticleChange change : changes.subList(Math.max(0, lastInsertion), changes.size())) {
            LocalDate notBefore = change.day() == null ? change.earliest() : null;
            switch (change.kind()) {
                case INSERTED ->
                    line.set(ARTICLE.insertedOn, change.day())
                            .set(ARTICLE.insertedNotBefore, notBefore)
                            .set(ARTICLE.insertedBy, change.cause());
                case EXCLUDED ->
                    line.set(ARTICLE.excludedOn, change.day())
                            .set(ARTICLE.excludedNotBefore, notBefore)
                            .set(ARTICLE.excludedBy, change.cause());
                case VOIDED -> line.set(ARTICLE.voidedOn, change.earliest()).set(ARTICLE.voidedBy, change.cause());
            }
        }
    }

    private CsvLines describe(Act act, CsvLines line) {
        return line.set(ACT.key, act.key())
                .set(ACT.name, act.name())
                .set(ACT.title, act.title())
                .set(ACT.number, act.number())
                .set(ACT.radaId, act.radaId())
                .set(ACT.kind, act.kind().name().toLowerCase(Locale.ROOT))
                .set(ACT.edition, act.edition())
                .set(ACT.inForceFrom, act.from())
                .set(ACT.inForceUntil, act.until())
                .set(ACT.newest, isNewest(act))
                .set(ACT.catalogued, act.catalogued());
    }

    /** Writes the lists, most cited first. Call it after {@link #write}. */
    public Manifest.Declined list(Path folder, long unclear, long impossibleDates) throws IOException {
        List<UnknownLaw> unknown = IntStream.range(0, actMentions.length)
                .filter(id -> actMentions[id] > 0 && !legislation.acts().get(id).catalogued())
                .mapToObj(id -> new UnknownLaw(
                        legislation.acts().get(id).name(),
                        legislation.acts().get(id).number(),
                        actMentions[id]))
                .sorted(Comparator.comparingLong(UnknownLaw::citations).reversed())
                .toList();
        List<Impossible> numbers = impossible.values().stream()
                .sorted(Comparator.comparingLong(Impossible::citations)
                        .reversed()
                        .thenComparing(Impossible::act)
                        .thenComparing(Impossible::numbers))
                .toList();
        Table.of(UnknownLaw.class, unknown).save(folder.resolve("unknown-laws.csv"));
        Table.of(UnknownLaws.Joined.class, legislation.joined).save(folder.resolve("joined-laws.csv"));
        Table.of(Impossible.class, numbers).save(folder.resolve("impossible-articles.csv"));
        return new Manifest.Declined(
                numbers.stream().mapToLong(Impossible::citations).sum(),
                unclear,
                unknown.size(),
                legislation.joined.stream()
                        .map(UnknownLaws.Joined::key)
                        .distinct()
                        .count(),
                impossibleDates);
    }

    /** «ЦК» for the newest edition, «ЦК (1963)» for another. */
    private String caption(Act act) {
        String name = act.kind() == Act.Kind.LAW && act.name().startsWith("Про ") ? "«" + act.name() + "»" : act.name();
        if (!act.catalogued()) {
            // Its title may be another law's too.
            boolean titledAndNumbered = act.number() != null
                    && act.number().contains("-")
                    && !act.name().startsWith("Закон №");
            return name
                    + (titledAndNumbered
                            ? " (" + act.number() + ")"
                            : catalog.editions(act.name()).isEmpty() ? "" : " (попередній)");
        }
        return isNewest(act) ? name : name + " (" + (act.edition() != null ? act.edition() : act.number()) + ")";
    }

    /** A restated code keeps its Rada id, and titles are those of today's edition. */
    private @Nullable String title(Act act, ArticleNumber number, Map<String, String> titles) {
        String radaId = act.radaId();
        boolean restated = !isNewest(act)
                && catalog.editions(act.name()).stream()
                                .filter(other -> Objects.equals(other.radaId(), radaId))
                                .count()
                        > 1;
        return radaId == null || restated ? null : titles.get(Lookups.titleKey(radaId, number.toString()));
    }

    private boolean isNewest(Act act) {
        List<Act> editions = catalog.editions(act.name());
        return !act.catalogued() || editions.get(editions.size() - 1).equals(act);
    }
}
