package edrsr.graph.graph.naming;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import edrsr.graph.extract.Target;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.ArticleNumber;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.schema.TargetType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The acts and articles that the shards cite, in the order of their keys. The place of one in that order is its rank. */
public final class CitedLegislation {
    /** An article node, with the rank of its act. */
    public record Article(int act, ArticleNumber number) {}

    public final List<UnknownLaws.Joined> joined = new ArrayList<>();

    /** For each act, the keys of the finder that were joined to it, parted by bars. */
    public final List<String> otherKeys = new ArrayList<>();

    final Map<String, String> lawKeys;

    private final List<Act> acts = new ArrayList<>();
    private final List<Article> articles = new ArrayList<>();

    /** Laws outside the catalog keep the {@code earlierKeys} that they had. */
    public CitedLegislation(CitedNames names, Catalog catalog, Map<String, String> earlierKeys) {
        Map<Target.ActName, List<String>> cited = new HashMap<>();
        for (Target target : names.targets.keySet()) {
            if (target.act() != null) {
                List<String> numbers = cited.computeIfAbsent(target.act(), act -> new ArrayList<>(1));
                if (target.type().family() == TargetType.Family.ARTICLE) {
                    numbers.add(target.label());
                }
            }
        }
        UnknownLaws unknown = new UnknownLaws(
                cited.keySet().stream()
                        .filter(act -> catalog.act(act.key()).isEmpty())
                        .collect(toMap(act -> act, names.actRows::getLong)),
                catalog,
                earlierKeys);
        lawKeys = unknown.keys();
        NavigableMap<String, List<Target.ActName>> spellings = cited.keySet().stream()
                .collect(groupingBy(act -> unknown.keyOf(act.key()), TreeMap::new, Collectors.toList()));
        spellings.forEach((key, own) -> {
            int rank = acts.size();
            acts.add(catalog.act(key).orElseGet(() -> unknown.actOf(key, own)));
            joined.addAll(unknown.joined(acts.get(rank), own));
            otherKeys.add(own.stream()
                    .map(Target.ActName::key)
                    .filter(other -> !other.equals(key))
                    .distinct()
                    .sorted()
                    .collect(joining("|")));
            own.stream()
                    .flatMap(name -> cited.getOrDefault(name, List.of()).stream())
                    .distinct()
                    .map(number -> ArticleNumber.parse(number).orElseThrow())
                    .sorted()
                    .forEach(number -> articles.add(new Article(rank, number)));
        });
    }

    public List<Act> acts() {
        return acts;
    }

    public List<Article> articles() {
        return articles;
    }

    public Act actOf(int article) {
        return acts.get(articles.get(article).act());
    }

    /** The key from which an article's id is made. */
    public String keyOf(int article) {
        return key(actOf(article).key(), articles.get(article).number().toString());
    }

    String keyOf(Target.ActName act) {
        return lawKeys.getOrDefault(act.key(), act.key());
    }

    Stream<String> keys() {
        return Stream.concat(
                acts.stream().map(Act::key), IntStream.range(0, articles.size()).mapToObj(this::keyOf));
    }

    static String key(String act, String number) {
        return act + ":" + number;
    }
}
