package edrsr.graph.study.analysis;

import static edrsr.graph.base.error.BadInputException.require;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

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
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;

/**
 * A named set of studies and options, from a file of lines like {@code damping = 0.9}.
 *
 * @param name the file's, without its ending
 * @param studies with the path of a script taken from the file's own folder
 * @param ofScripts the parameters that it sets by lines like {@code param.limit = 5}
 */
public record Experiment(
        String name,
        List<String> studies,
        StudyParameters parameters,
        @Nullable Sweep sweep,
        Set<String> ofScripts) {
    private static final String STUDIES = "studies";
    private static final String SWEEP = "sweep";
    private static final String PARAM = "param.";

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
                .map(study ->
                        Studies.isScript(study) ? file.resolveSibling(study).toString() : study)
                .toList();
        String sweep = values.remove(SWEEP);
        Map<String, List<String>> given = new HashMap<>(overrides);
        values.forEach((key, value) -> given.putIfAbsent(Strings.CS.removeStart(key, PARAM), List.of(value)));
        try {
            return new Experiment(
                    name,
                    studies,
                    Studies.parameters(given),
                    sweep == null ? null : Sweep.parse(sweep),
                    values.keySet().stream()
                            .filter(key -> key.startsWith(PARAM))
                            .map(key -> key.substring(PARAM.length()))
                            .collect(toSet()));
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
            String key = halves[0].startsWith(PARAM)
                    ? halves[0]
                    : halves[0].toLowerCase(Locale.ROOT).replace('_', '-');
            if (!key.isEmpty() || halves.length > 1) {
                require(halves.length == 2, place + ": «" + line.strip() + "» is not a setting like damping = 0.9.");
                require(
                        key.equals(STUDIES) || key.equals(SWEEP) || key.startsWith(PARAM) || Studies.isOption(key),
                        place + ": there is no option «" + key + "». «analyze --help» lists them.");
                require(values.put(key, halves[1]) == null, place + " sets " + key + " a second time.");
            }
        }
        return values;
    }
}
