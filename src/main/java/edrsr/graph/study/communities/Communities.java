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
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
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

    /** {@code consensus} is its group among those that all seeds agree on, and {@code stability} the share of seeds that keep it with its domain. */
    public record Member(
            String article,
            String key,
            int domain,
            @Nullable Integer consensus,
            @Nullable Double stability) {}

    /** {@code nmi} is that of the groups with the domains, and {@code stableShare} that of the articles whose stability is 1. */
    public record Agreed(int seeds, int groups, double nmi, double stableShare) {}

    private record OfPeriod(Period period, List<Domain> domains, NavigableMap<String, Integer> members) {}

    public record Found(
            double modularity,
            boolean clearStructure,
            @Nullable Chance chance,
            @Nullable Agreed consensus,
            @Nullable Double justiceKindNmi,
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
                    + (chance == null
                            ? ", which is not held against chance."
                            : clearStructure
                                    ? ", which is more than chance gives."
                                    : ", which cannot be told from chance."));
            if (chance != null) {
                sentences.addAll(chance.findings());
            }
            sentences.add("Leiden reaches " + Numbers.decimal(leidenModularity, 2)
                    + ", and agrees with the domains at NMI " + Numbers.decimal(leidenNmi, 2) + ".");
            if (consensus != null) {
                sentences.add("With each of " + Numbers.count(consensus.seeds, "seed") + ", Leiden keeps "
                        + Numbers.percent(consensus.stableShare) + " of the articles with their domain.");
            }
            if (justiceKindNmi != null) {
                sentences.add("The domains agree with the articles' main justice kinds at NMI "
                        + Numbers.decimal(justiceKindNmi, 2) + ".");
            }
            long measured =
                    stability.stream().filter(Succession.Stability::tells).count();
            sentences.add(
                    measured == 0
                            ? "No two neighbouring periods share enough articles to compare."
                            : "The domains are stable across "
                                    + stability.stream()
                                            .filter(step -> step.tells() && step.stable())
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
        return List.of(PERIODS, Chance.GRAPHS, Chance.DECISIONS, Consensus.SEEDS);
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
        long seed = context.get(StudyParameters.SEED);
        List<WeightedGraph.Partition> runs = Gds.sideBySide(
                LongStream.range(0, context.get(Consensus.SEEDS)).boxed().toList(),
                run -> graph.leiden(seed + run, context.get(StudyParameters.RESOLUTION)));
        WeightedGraph.Partition leiden = runs.get(0);
        int[] domains = graph.nodes().stream()
                .mapToInt(a -> all.members().getOrDefault(a.key(), 0))
                .toArray();
        Consensus consensus = new Consensus(
                graph.pairs(),
                domains,
                runs.stream()
                        .map(run ->
                                run.communities().stream().mapToLong(id -> id).toArray())
                        .toList());
        List<Member> members = Arrays.stream(graph.connected())
                .mapToObj(id -> new Member(
                        graph.nodes().get(id).name(),
                        graph.nodes().get(id).key(),
                        domains[id],
                        consensus.groups[id],
                        consensus.stability[id]))
                .toList();
        List<Integer> ofMembers = members.stream().map(Member::domain).toList();
        double agreement = Information.nmi(
                ofMembers,
                Arrays.stream(graph.connected())
                        .mapToObj(leiden.communities()::get)
                        .toList());
        Agreed agreed = new Agreed(
                runs.size(),
                Arrays.stream(consensus.groups).max().orElse(0),
                Information.nmi(
                        ofMembers,
                        Arrays.stream(graph.connected())
                                .mapToObj(id -> consensus.groups[id])
                                .toList()),
                (double) Arrays.stream(graph.connected())
                                .filter(id -> consensus.stability[id] == 1)
                                .count()
                        / members.size());
        Chance chance = Chance.of(all, context);

        List<Period> periods = new ArrayList<>();
        List<PeriodDomain> periodDomains = new ArrayList<>();
        Succession succession =
                new Succession(context.articles().stream().collect(toMap(CitedArticle::key, CitedArticle::name)), seed);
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
                chance != null && chance.isBeaten(),
                chance,
                agreed,
                againstKinds(all),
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

    /** An article's main kind is the one that cites it most. With one kind there is nothing to compare. */
    private static @Nullable Double againstKinds(Domains domains) {
        List<CitedArticle> known = domains.graph().nodes().stream()
                .filter(a ->
                        domains.members().containsKey(a.key()) && !a.kinds().isEmpty())
                .toList();
        List<Integer> kinds = known.stream()
                .map(a -> Collections.max(a.kinds(), Comparator.comparingLong(CitedArticle.InKind::citations))
                        .justiceKind())
                .toList();
        return Set.copyOf(kinds).size() < 2
                ? null
                : Information.nmi(
                        known.stream()
                                .map(a -> domains.members().getOrDefault(a.key(), 0))
                                .toList(),
                        kinds);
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
