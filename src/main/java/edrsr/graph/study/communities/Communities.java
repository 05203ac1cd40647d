package edrsr.graph.study.communities;

import static java.util.stream.Collectors.toMap;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.stats.Information;
import edrsr.graph.format.input.Years;
import edrsr.graph.store.gds.Gds;
import edrsr.graph.store.gds.WeightedGraph;
import edrsr.graph.study.CitedArticle;
import edrsr.graph.study.Domain;
import edrsr.graph.study.Domains;
import edrsr.graph.study.NotEnoughData;
import edrsr.graph.study.Parameter;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyContext;
import edrsr.graph.study.StudyParameters;
import edrsr.graph.study.Threshold;
import edrsr.graph.study.chart.Figure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Result;

/** Whether co-citation falls into domains of law, and whether those last. */
public final class Communities implements Study<Communities.Found> {
    private static final Parameter<List<Years>> PERIODS = Parameter.list(
                    "periods",
                    "A-B",
                    "The periods of communities (default: four years each, from 2007).",
                    List.of(),
                    Years::parse)
            .where(
                    periods -> IntStream.range(1, periods.size())
                            .allMatch(i ->
                                    periods.get(i - 1).last() < periods.get(i).first()),
                    "must rise and not overlap");

    private static final int FIRST_PERIOD = 2007;
    private static final int PERIOD_YEARS = 4;

    /** Newman's rule of thumb for a modularity that shows real structure. */
    private static final double CLEAR_STRUCTURE = 0.3;

    /** A period, with the reason if it has too little data. */
    public record Period(
            String period,
            int articles,
            long edges,
            int communities,
            @Nullable Double modularity,
            @Nullable String lacking) {}

    public record PeriodDomain(
            String period, int id, String name, @Nullable Integer justiceKind, int articles, long citations) {}

    public record Member(String article, String key, int domain) {}

    private record OfPeriod(Period period, List<Domain> domains, NavigableMap<String, Integer> members) {}

    public record Found(
            double modularity,
            boolean clearStructure,
            int articles,
            long edges,
            double leidenModularity,
            double leidenNmi,
            List<String> unusedNames,
            List<Domain> domains,
            List<Domain.Relation> relations,
            List<Period> periods,
            List<Succession.Stability> stability,
            List<Succession.Event> events,
            List<PeriodDomain> periodDomains,
            List<Succession.Flow> flows,
            List<Succession.Migrant> migrants,
            List<Member> members)
            implements Result {
        @Override
        public List<String> findings() {
            List<String> sentences = new ArrayList<>();
            sentences.add(Numbers.count(articles, "article") + " fall into " + Numbers.count(domains.size(), "domain")
                    + " with modularity " + Numbers.decimal(modularity, 2)
                    + (clearStructure ? ", above" : ", below") + " the 0.3 that is usually taken for real structure.");
            sentences.add("Leiden reaches " + Numbers.decimal(leidenModularity, 2) + ", and agrees with Louvain at NMI "
                    + Numbers.decimal(leidenNmi, 2) + ".");
            long measured =
                    stability.stream().filter(step -> step.nmi() != null).count();
            sentences.add(
                    measured == 0
                            ? "No two neighbouring periods share enough articles to compare."
                            : "The domains are stable across "
                                    + stability.stream()
                                            .filter(Succession.Stability::stable)
                                            .count() + " of " + Numbers.count(measured, "change") + " of period.");
            if (!unusedNames.isEmpty()) {
                sentences.add("The names tied to " + String.join(", ", unusedNames)
                        + " are unused: each of those is in no domain, or in one that has a name already.");
            }
            return sentences;
        }

        @Override
        public Map<String, ?> partition() {
            return members.stream().collect(toMap(Member::key, Member::domain));
        }

        @Override
        public Optional<Map.Entry<String, Double>> headline() {
            return Optional.of(Map.entry("modularity", modularity));
        }
    }

    @Override
    public String name() {
        return "communities";
    }

    @Override
    public String title() {
        return "Domains of law";
    }

    @Override
    public Class<Found> resultType() {
        return Found.class;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PERIODS);
    }

    @Override
    public List<Figure> figures(Found found) {
        return CommunitiesFigures.of(found);
    }

    @Override
    public Found run(StudyContext context) {
        context.expect(context.ofDomains(), context.threshold(Threshold.MIN_WEIGHT), true);
        Domains all = context.domains();
        WeightedGraph<CitedArticle> graph = all.graph();
        WeightedGraph.Partition leiden = graph.leiden(context.get(StudyParameters.SEED));
        List<CitedArticle> connected =
                Arrays.stream(graph.connected()).mapToObj(graph.nodes()::get).toList();
        List<Member> members = connected.stream()
                .map(a -> new Member(a.name(), a.key(), all.members().getOrDefault(a.key(), 0)))
                .toList();
        double agreement = Information.nmi(
                members.stream().map(Member::domain).toList(),
                Arrays.stream(graph.connected())
                        .mapToObj(leiden.communities()::get)
                        .toList());

        List<Period> periods = new ArrayList<>();
        List<PeriodDomain> periodDomains = new ArrayList<>();
        Succession succession =
                new Succession(context.articles().stream().collect(toMap(CitedArticle::key, CitedArticle::name)));
        for (OfPeriod found : Gds.sideBySide(periods(context), years -> ofPeriod(years, context))) {
            String name = found.period().period();
            periods.add(found.period());
            found.domains()
                    .forEach(d -> periodDomains.add(
                            new PeriodDomain(name, d.id(), d.name(), d.justiceKind(), d.articles(), d.citations())));
            succession.add(name, found.members());
        }
        return new Found(
                all.modularity(),
                all.modularity() >= CLEAR_STRUCTURE,
                members.size(),
                graph.edges(),
                leiden.modularity(),
                agreement,
                context.names().unused(all.domains()),
                all.domains(),
                all.relations(),
                periods,
                succession.stability,
                succession.events,
                periodDomains,
                succession.flows,
                succession.migrants,
                members);
    }

    private static OfPeriod ofPeriod(Years years, StudyContext context) {
        List<CitedArticle> articles = context.articlesIn(years).stream()
                .filter(a -> a.citations() >= context.threshold(Threshold.MIN_CITATIONS))
                .toList();
        try (WeightedGraph<CitedArticle> own =
                context.project(articles, years, context.threshold(Threshold.MIN_WEIGHT))) {
            Domains found = Domains.of(own, context);
            return new OfPeriod(
                    new Period(
                            years.toString(),
                            found.members().size(),
                            own.edges(),
                            found.domains().size(),
                            found.modularity(),
                            null),
                    found.domains(),
                    found.members());
        } catch (NotEnoughData e) {
            return new OfPeriod(
                    new Period(years.toString(), articles.size(), 0, 0, null, e.getMessage()),
                    List.of(),
                    new TreeMap<>());
        }
    }

    /** Those that were given, or else the four-year ones that the corpus reaches into; all within the selected years. */
    private static List<Years> periods(StudyContext context) {
        List<Integer> years = context.coverage().years();
        Years selected = context.years();
        Stream<Years> periods = !context.get(PERIODS).isEmpty()
                ? context.get(PERIODS).stream()
                : years.stream()
                        .filter(year -> year >= FIRST_PERIOD)
                        .map(year -> year - (year - FIRST_PERIOD) % PERIOD_YEARS)
                        .distinct()
                        .map(first -> new Years(first, first + PERIOD_YEARS - 1));
        return periods.map(period ->
                        new Years(Math.max(period.first(), selected.first()), Math.min(period.last(), selected.last())))
                .filter(period -> period.first() <= period.last())
                .toList();
    }
}
