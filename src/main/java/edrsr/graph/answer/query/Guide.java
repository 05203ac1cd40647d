package edrsr.graph.answer.query;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.format.output.Language;
import edrsr.graph.format.output.Phrasebook;
import edrsr.graph.store.Cypher;
import edrsr.graph.store.Graph;
import edrsr.graph.study.Threshold;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The guide that Browser plays: the model, the library's queries and the steps of GDS, each with an example from the graph. */
public final class Guide {
    /** The number of the slide after the welcome, the contents and the model. */
    private static final int OPENING = 4;

    // The template reads these by name.
    public record Page(
            String address,
            boolean synthetic,
            String decisions,
            String picture,
            List<Chapter> chapters,
            String lacking) {}

    public record Chapter(String title, List<Slide> slides) {}

    /** {@code command} is its name in the library, if it is from there. */
    public record Slide(int number, @Nullable String command, String question, String remarks, String cypher) {
        public boolean isPicture() {
            return "neighbourhood".equals(command);
        }
    }

    /** A query with values for which this graph has an answer. */
    public record Example(String chapter, Cypher query, Map<String, @Nullable Object> values) {}

    private final Graph.Corpus corpus;
    private final Phrasebook words;
    private final List<Example> examples = new ArrayList<>();
    private final List<String> lacking = new ArrayList<>();

    public Guide(Graph graph, Language language) throws IOException {
        corpus = graph.corpus();
        words = new Phrasebook(language, Guide.class);
        Map<Object, @Nullable Object> samples =
                new HashMap<>((Map<?, ?>) graph.one("workbench/samples", Map.of(), Map.class));
        Map.of(
                        "minDecisions",
                        Threshold.MIN_DECISIONS,
                        "minWeight",
                        Threshold.MIN_WEIGHT,
                        "minCitations",
                        Threshold.MIN_CITATIONS)
                .forEach((name, threshold) -> samples.put(name, threshold.scaled(corpus.decisions(), 0)));
        List<String[]> rows = Installation.resource(Guide.class, "slides.tsv")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t", -1))
                .toList();
        rows.forEach(row -> add(row[0], Cypher.named(row[1]), row[2], samples));
        Library.queries().stream()
                .filter(query -> rows.stream().noneMatch(row -> row[1].equals(query.name())))
                .forEach(query -> add("More queries", query, "", samples));
    }

    /** Where the guide is served. */
    public static String address(int httpPort) {
        return "http://localhost:" + httpPort + "/edrsr";
    }

    public List<Example> examples() {
        return List.copyOf(examples);
    }

    /** The guide and the style sheet, by the names under which they are served. */
    public Map<String, String> files(int httpPort) {
        Map<String, List<Slide>> chapters = new LinkedHashMap<>();
        for (int i = 0; i < examples.size(); i++) {
            Cypher query = examples.get(i).query();
            chapters.computeIfAbsent(words.say(examples.get(i).chapter()), title -> new ArrayList<>())
                    .add(new Slide(
                            OPENING + i,
                            query.name().startsWith("library/") ? query.shortName() : null,
                            words.say(query.question()),
                            words.say(query.remarks()),
                            SlideQuery.of(query, examples.get(i).values(), words)));
        }
        Page page = new Page(
                address(httpPort),
                corpus.synthetic() > 0,
                words.say(Numbers.count(corpus.decisions(), "decision")),
                chapters.values().iterator().next().get(0).cypher(),
                chapters.entrySet().stream()
                        .map(chapter -> new Chapter(chapter.getKey(), chapter.getValue()))
                        .toList(),
                String.join(", ", lacking));
        String whole = words.render(Guide.class, "guide.mustache", page);
        Map<String, String> files =
                new HashMap<>(Map.of("guide", whole, "style.grass", Installation.resource(Guide.class, "style.grass")));
        // Browser opens a link from inside a guide at its first slide, so each link has a guide that begins at its
        // slide.
        List<String> slides = List.of(whole.split("(?=<slide )", -1));
        for (int first = 2; first < slides.size(); first++) {
            files.put("guide-" + first, slides.get(0) + String.join("", slides.subList(first, slides.size())));
        }
        return files;
    }

    /** A filter that is empty by default stays empty, unless {@code choices} gives it a sample. */
    private void add(String chapter, Cypher query, String choices, Map<Object, @Nullable Object> samples) {
        Map<String, @Nullable Object> values = query.defaults();
        Map<String, String> sampled = new HashMap<>();
        values.forEach((name, standard) -> {
            if (standard != null && !standard.equals("") && samples.containsKey(name)) {
                sampled.put(name, name);
            }
        });
        Arrays.stream(StringUtils.split(choices))
                .map(choice -> choice.split("=", 2))
                .forEach(choice -> sampled.put(choice[0], choice[1]));
        if (sampled.values().stream().anyMatch(sample -> samples.get(sample) == null)) {
            lacking.add(query.shortName());
            return;
        }
        sampled.remove("needs");
        sampled.forEach((name, sample) -> values.put(name, samples.get(sample)));
        examples.add(new Example(chapter, query, values));
    }
}
