package edrsr.graph.study.communities;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.summingLong;

import edrsr.graph.base.stats.Agreement;
import edrsr.graph.base.stats.Information;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How the domains of each period become those of the next, judged on the articles that both have. */
public final class Succession {
    private static final double STABLE = 0.5;
    private static final int FEWEST_SHARED = 20;

    /** A flow is a main one for a domain if it has this share of that domain's shared articles. */
    private static final double MAIN = 0.2;

    /** {@code low} and {@code high} bound the 95% interval of the NMI. */
    public record Stability(
            String from,
            String to,
            int sharedArticles,
            @Nullable Double nmi,
            boolean stable,
            @Nullable Double low,
            @Nullable Double high) {
        /** Whether the periods share enough articles for a finding. A few agree by chance. */
        boolean tells() {
            return sharedArticles >= FEWEST_SHARED;
        }
    }

    public record Flow(String from, int fromDomain, String to, int toDomain, int articles) {}

    /** A split of one domain into several, or a merge of several into one. */
    public record Event(String from, String to, String event, List<Integer> fromDomains, List<Integer> toDomains) {}

    /** An article that did not go with any main flow of its domain. */
    public record Migrant(String article, String from, int fromDomain, String to, int toDomain) {}

    final List<Stability> stability = new ArrayList<>();
    final List<Flow> flows = new ArrayList<>();
    final List<Event> events = new ArrayList<>();
    final List<Migrant> migrants = new ArrayList<>();

    private final Map<String, String> articleNames;
    private final long seed;
    private @Nullable String lastPeriod;
    private NavigableMap<String, Integer> last = new TreeMap<>();

    Succession(Map<String, String> articleNames, long seed) {
        this.seed = seed;
        this.articleNames = articleNames;
    }

    /** Adds the next period, with each article's domain by key. */
    void add(String period, NavigableMap<String, Integer> members) {
        if (lastPeriod != null) {
            compare(lastPeriod, period, members);
        }
        lastPeriod = period;
        last = members;
    }

    private void compare(String from, String to, NavigableMap<String, Integer> next) {
        List<String> shared = last.keySet().stream().filter(next::containsKey).toList();
        List<Integer> before = shared.stream().map(last::get).toList();
        List<Integer> after = shared.stream().map(next::get).toList();
        Double nmi = shared.size() < 2 ? null : Information.nmi(before, after);
        Agreement.Interval interval = nmi == null ? null : Information.nmiInterval(before, after, seed);
        stability.add(new Stability(
                from,
                to,
                shared.size(),
                nmi,
                nmi != null && nmi > STABLE,
                interval == null ? null : interval.low(),
                interval == null ? null : interval.high()));

        List<Flow> own = IntStream.range(0, shared.size())
                .mapToObj(i -> List.of(before.get(i), after.get(i)))
                .collect(groupingBy(pair -> pair, counting()))
                .entrySet()
                .stream()
                .map(flow -> new Flow(
                        from,
                        flow.getKey().get(0),
                        to,
                        flow.getKey().get(1),
                        flow.getValue().intValue()))
                .sorted(Comparator.comparingInt(Flow::fromDomain).thenComparingInt(Flow::toDomain))
                .toList();
        flows.addAll(own);
        Map<Integer, List<Integer>> successors = mainFlows(own, Flow::fromDomain, Flow::toDomain);
        successors.forEach((domain, others) -> note(new Event(from, to, "split", List.of(domain), others)));
        mainFlows(own, Flow::toDomain, Flow::fromDomain)
                .forEach((domain, others) -> note(new Event(from, to, "merge", others, List.of(domain))));
        for (int i = 0; i < shared.size(); i++) {
            if (!successors.getOrDefault(before.get(i), List.of()).contains(after.get(i))) {
                migrants.add(new Migrant(
                        articleNames.getOrDefault(shared.get(i), shared.get(i)),
                        from,
                        before.get(i),
                        to,
                        after.get(i)));
            }
        }
    }

    private void note(Event event) {
        if (event.fromDomains().size() + event.toDomains().size() > 2) {
            events.add(event);
        }
    }

    /** For each domain at one end, those at the other end of its main flows. */
    private static Map<Integer, List<Integer>> mainFlows(
            List<Flow> flows, Function<Flow, Integer> end, Function<Flow, Integer> otherEnd) {
        Map<Integer, Long> totals = flows.stream().collect(groupingBy(end, summingLong(Flow::articles)));
        return flows.stream()
                .filter(flow -> flow.articles() >= MAIN * totals.getOrDefault(end.apply(flow), 0L))
                .collect(groupingBy(end, TreeMap::new, mapping(otherEnd, Collectors.toList())));
    }
}
