package edrsr.graph.graph.naming;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import edrsr.graph.extract.Shard;
import edrsr.graph.extract.Target;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.ArticleNumber;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.schema.TargetType;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The acts and articles that the shards cite, with their ids, which follow the order of their keys. */
public final class CitedLegislation {

    /** An article node. */
    public record Article(int act, ArticleNumber number) {}

    /** Gathers what the shards cite. The order in which it is told plays no part. */
    public static final class Builder {
        private final Map<Target.ActName, Set<String>> articles = new HashMap<>();

        private final Map<Target.ActName, Long> decisions = new HashMap<>();

        public void see(Shard shard) {
            shard.acts().forEach((act, rows) -> {
                articles.computeIfAbsent(act, name -> new HashSet<>());
                decisions.merge(act, (long) rows, Long::sum);
            });
            for (Target target : shard.targets()) {
                if (target.type().family() == TargetType.Family.ARTICLE) {
                    requireNonNull(articles.get(target.act())).add(target.label());
                }
            }
        }

        /** Laws outside the catalog keep the {@code earlierKeys} that they had. */
        public CitedLegislation build(Catalog catalog, Map<String, String> earlierKeys) {
            decisions.keySet().removeIf(act -> catalog.act(act.key()).isPresent());
            return new CitedLegislation(articles, catalog, new UnknownLaws(decisions, catalog, earlierKeys));
        }
    }

    public final List<UnknownLaws.Joined> joined = new ArrayList<>();
    public final Map<String, String> lawKeys;

    /** For each act, the keys of the finder that were joined to it, parted by bars. */
    public final List<String> otherKeys = new ArrayList<>();

    private final List<Act> acts = new ArrayList<>();
    private final List<Article> articles = new ArrayList<>();
    private final Map<String, Integer> actIds = new HashMap<>();
    private final List<Object2IntOpenHashMap<String>> articleIds = new ArrayList<>();

    private CitedLegislation(Map<Target.ActName, Set<String>> cited, Catalog catalog, UnknownLaws unknown) {
        lawKeys = unknown.keys();
        NavigableMap<String, List<Target.ActName>> spellings = cited.keySet().stream()
                .collect(groupingBy(act -> unknown.keyOf(act.key()), TreeMap::new, Collectors.toList()));
        spellings.forEach((key, names) -> {
            int id = acts.size();
            acts.add(catalog.act(key).orElseGet(() -> unknown.actOf(key, names)));
            joined.addAll(unknown.joined(acts.get(id), names));
            otherKeys.add(names.stream()
                    .map(Target.ActName::key)
                    .filter(other -> !other.equals(key))
                    .distinct()
                    .sorted()
                    .collect(joining("|")));
            names.forEach(name -> actIds.put(name.key(), id));
            Object2IntOpenHashMap<String> ids = new Object2IntOpenHashMap<>();
            names.stream()
                    .flatMap(name -> cited.getOrDefault(name, Set.of()).stream())
                    .distinct()
                    .map(number -> ArticleNumber.parse(number).orElseThrow())
                    .sorted()
                    .forEach(number -> {
                        ids.put(number.toString(), articles.size());
                        articles.add(new Article(id, number));
                    });
            articleIds.add(ids);
        });
    }

    public List<Act> acts() {
        return acts;
    }

    public List<Article> articles() {
        return articles;
    }

    public int actId(Target target) {
        return actId(requireNonNull(target.act()));
    }

    public int actId(Target.ActName act) {
        return requireNonNull(actIds.get(act.key()));
    }

    public int articleId(Target target) {
        return articleIds.get(actId(target)).getInt(target.label());
    }

    public Act actOf(int article) {
        return acts.get(articles.get(article).act());
    }
}
