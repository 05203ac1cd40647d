package edrsr.graph.store;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.base.storage.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A query in a file. The comment that opens it says what it answers, and its {@code :param} line gives sample values,
 * which serve as defaults.
 */
public record Cypher(String name, String text) {
    private static final String ENDING = ".cypher";
    private static final String SELECTED = "study/selected";
    private static final Pattern PLACE_OF_SELECTION = Pattern.compile("\\{selected (\\w+)}");
    private static final String PARAM = "// :param ";

    private static final ObjectReader LITERALS = Json.MAPPER
            .reader()
            .withFeatures(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    /** The file {@code cypher/NAME.cypher}. */
    public static Cypher named(String name) {
        try {
            String text = Files.readString(Installation.file("cypher/" + name + ENDING));
            return name.equals(SELECTED) ? new Cypher(name, text) : new Cypher(name, text).withSelection();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The queries in one folder of {@code cypher/}, by name. */
    public static List<Cypher> allIn(String folder) throws IOException {
        return Disk.list(Installation.file("cypher/" + folder)).stream()
                .map(file -> String.valueOf(file.getFileName()))
                .filter(file -> file.endsWith(ENDING))
                .map(file -> folder + "/" + file.substring(0, file.length() - ENDING.length()))
                .sorted()
                .map(Cypher::named)
                .toList();
    }

    /** A number, a boolean, null, a quoted string, or a list or map of those, as Cypher writes it. */
    private static @Nullable Object literal(String text) throws JsonProcessingException {
        return LITERALS.forType(Object.class).readValue(text);
    }

    /** A value that a user gave. It is read as Cypher would read it, or else as text; it is always text where its default is. */
    public static @Nullable Object valueLike(@Nullable Object standard, String text) {
        try {
            return standard instanceof String ? text : literal(text);
        } catch (JsonProcessingException e) {
            return text;
        }
    }

    /** With the condition of {@code study/selected} in each place «{selected d}». No line moves. */
    public Cypher withSelection() {
        return new Cypher(
                name,
                PLACE_OF_SELECTION
                        .matcher(text)
                        .replaceAll(place -> Matcher.quoteReplacement(
                                named(SELECTED).body().replace('\n', ' ').replace("DECISION", place.group(1)))));
    }

    /** This query with one declared label in the place of another. */
    public Cypher relabelled(String sample, String label) {
        return replacing(":" + sample + ")", ":" + label + ")");
    }

    /** For the names of the schema, which cannot be parameters. */
    public Cypher replacing(String sample, String declared) {
        return new Cypher(name, text.replace(sample, declared));
    }

    /** A label as it may stand in a query. */
    public static String name(String label) {
        if (!label.matches("\\w+")) {
            throw new IllegalArgumentException("«" + label + "» is no label");
        }
        return label;
    }

    /** The name without its folder. */
    public String shortName() {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    /** The first line of the comment. */
    public String question() {
        return comment().findFirst().orElse("");
    }

    /** The rest of the comment: where the answer is bounded, and what it needs. */
    public String remarks() {
        return comment().skip(1).collect(joining(" "));
    }

    /** The sample values as they are written: {@code {article: 'ЦК 625', limit: 20}}. */
    public String sample() {
        return text.lines()
                .filter(line -> line.startsWith(PARAM))
                .map(line -> line.substring(PARAM.length()))
                .findFirst()
                .orElse("{}");
    }

    public Map<String, @Nullable Object> defaults() {
        try {
            return LITERALS.forType(LinkedHashMap.class).readValue(sample());
        } catch (JsonProcessingException e) {
            throw new BadInputException("The :param line of " + name + " is not a map like {limit: 20}.", e);
        }
    }

    /** The query without the comment that opens it. */
    public String body() {
        return text.lines().dropWhile(line -> line.startsWith("//")).collect(joining("\n"));
    }

    private Stream<String> comment() {
        return text.lines()
                .takeWhile(line -> line.startsWith("//"))
                .filter(line -> !line.startsWith(PARAM))
                .map(line -> line.substring(2).strip());
    }
}
