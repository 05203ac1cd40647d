package edrsr.graph.graph;

import static edrsr.graph.schema.Schema.CO_CITED;
import static java.util.stream.Collectors.toSet;

import edrsr.graph.base.parallel.BackgroundSink;
import edrsr.graph.graph.citator.Cases;
import edrsr.graph.graph.citator.ListedDepartures;
import edrsr.graph.graph.count.ActCounts;
import edrsr.graph.graph.count.ArticleCounts;
import edrsr.graph.graph.count.CitingMonths;
import edrsr.graph.graph.count.Cohorts;
import edrsr.graph.graph.count.Courts;
import edrsr.graph.graph.count.Decision;
import edrsr.graph.graph.count.LegislationFacts;
import edrsr.graph.graph.count.NamedTargets;
import edrsr.graph.graph.count.PairCounts;
import edrsr.graph.graph.count.ShardBatch;
import edrsr.graph.graph.count.SourceNodes;
import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.graph.stored.CountsFolder;
import edrsr.graph.schema.GraphTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Every count of the graph. A new one is a kind in one of these, or another class like them. */
final class Counters implements AutoCloseable {
    /** The tables that go on from their old files. The others have a few lines for each article or source, and are written whole. */
    static final Set<GraphTable> PATCHED = Stream.of(ShardBatch.TABLES, Cases.TABLES, List.<GraphTable>of(CO_CITED))
            .flatMap(List::stream)
            .collect(toSet());

    /** What the manifest and the lists tell of the counts. */
    record Totals(Map<String, Long> citations, Manifest.Citator citator, List<ActCounts.UnknownLaw> unknownLaws) {}

    private final Fold.Given given;
    private final Survey survey;
    private final Cohorts cohorts;
    private final ArticleCounts articles;
    private final Courts courts;
    private final ActCounts acts;
    private final NamedTargets named;
    private final SourceNodes sources;
    private final Cases cases;
    private final PairCounts pairs;

    /** The counters take decisions in order, so they are shared between two threads. */
    private final BackgroundSink<List<Decision>> second;

    Counters(Fold.Given given, Survey survey, CountsFolder folder, Path scratch) throws IOException {
        this.given = given;
        this.survey = survey;
        cohorts = new Cohorts(folder);
        articles = new ArticleCounts(folder, survey.legislation, survey.naming);
        courts = new Courts(folder);
        acts = new ActCounts(folder, survey.legislation, survey.naming);
        named = new NamedTargets(folder, survey.naming);
        sources = new SourceNodes(folder, survey.sources, survey.naming);
        cases = new Cases(folder, scratch, given.lookups());
        pairs = new PairCounts(survey.ranks, scratch, given.workers());
        second = new BackgroundSink<>(given.workers(), this::addOnSecondThread);
    }

    /** Give all that are gone before any that is new. */
    void add(List<Decision> decisions) throws IOException {
        second.accept(decisions);
        for (Decision decision : decisions) {
            cohorts.add(decision);
            articles.add(decision);
        }
    }

    private void addOnSecondThread(List<Decision> decisions) throws IOException {
        for (Decision decision : decisions) {
            courts.add(decision);
            acts.add(decision);
            named.add(decision);
            sources.add(decision);
            cases.add(decision);
            pairs.add(decision);
        }
    }

    /** Stores the counts, and writes their lines. */
    Totals write(CsvFiles files) throws IOException {
        second.finish();
        Manifest.Citator citator = cases.write(survey.ranks, given.workers(), files);
        pairs.write(files);
        LegislationFacts facts =
                new LegislationFacts(given.catalog(), given.lookups().articleTitles());
        CitingMonths months = cohorts.write(files);
        long[] ofArticles = articles.write(facts, months, given.workers(), files);
        List<ActCounts.UnknownLaw> unknown =
                acts.write(ofArticles, sources.write(files, given.lists()), facts, months, files);
        courts.write(given.lookups(), survey.ranks, files);
        named.write(survey.names.named(), files);
        ListedDepartures.write(given.departures(), files);
        return new Totals(cohorts.mentionsByType(), citator, unknown);
    }

    @Override
    public void close() {
        second.close();
    }
}
