package edrsr.graph.study.analysis;

import static edrsr.graph.base.error.BadInputException.require;
import static java.util.Objects.requireNonNullElse;

import edrsr.graph.base.error.BadInputException;
import edrsr.graph.format.input.TextInput;
import edrsr.graph.study.StudyParameters;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A named set of studies and options, from a file of lines like {@code damping = 0.9}.
 *
 * @param name the file's, without its ending
 */
public record Experiment(String name, List<String> studies, StudyParameters parameters) {
    private static final String STUDIES = "studies";

    /** Reads the file. The values in {@code overrides} go over the file's. */
    public static Experiment read(Path file, Map<String, List<String>> overrides) throws IOException {
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        require(
                name.matches("(?U)\\w[\\w .-]*") && !name.equals("figures"),
                "An experiment is named by its file, and «" + name + "» cannot name a folder of results. Rename " + file
                        + ".");
        Map<String, String> values = settings(file);
        List<String> studies = Pattern.compile("[\\s,]+")
                .splitAsStream(requireNonNullElse(values.remove(STUDIES), ""))
                .filter(study -> !study.isEmpty())
                .toList();
        Map<String, List<String>> given = new HashMap<>(overrides);
        values.forEach((key, value) -> given.putIfAbsent(key, List.of(value)));
        try {
            return new Experiment(name, studies, Studies.parameters(given));
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
    }

    private static Map<String, String> settings(Path file) throws IOException {
        Map<String, String> values = new LinkedHashMap<>();
        int number = 0;
        for (String line : TextInput.read(file).lines().toList()) {
            String place = file + ", line " + ++number;
            String[] halves = line.replaceFirst("#.*", "").strip().split("\\s*[=:]\\s*", 2);
            String key = halves[0].toLowerCase(Locale.ROOT).replace('_', '-');
            if (!key.isEmpty() || halves.length > 1) {
                require(halves.length == 2, place + ": «" + line.strip() + "» is not a setting like damping = 0.9.");
                require(
                        key.equals(STUDIES)
                                || StudyParameters.declaredBy(Studies.ALL).stream()
                                        .anyMatch(parameter -> parameter.name().equals(key)),
                        place + ": there is no option «" + key + "». «analyze --help» lists them.");
                require(values.put(key, halves[1]) == null, place + " sets " + key + " a second time.");
            }
        }
        return values;
    }
}
