package edrsr.graph.cli;

import static java.util.Objects.requireNonNullElse;

import edrsr.graph.io.BadInputException;
import edrsr.graph.io.TextInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import picocli.CommandLine;

/**
 * A named set of studies and options, from a file of lines like {@code damping = 0.9}.
 *
 * @param name the file's, without its ending
 */
record Experiment(String name, List<String> studies, StudyOptions options) {
    private static final String STUDIES = "studies";

    /** Reads the file. The options that {@code commandLine} has go over the file's. */
    static Experiment read(Path file, CommandLine.ParseResult commandLine) throws IOException {
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        Action.require(
                name.matches("(?U)\\w[\\w .-]*") && !name.equals("figures"),
                "An experiment is named by its file, and «" + name + "» cannot name a folder of results. Rename " + file
                        + ".");
        StudyOptions options = new StudyOptions();
        CommandLine parser = Main.configured(new CommandLine(options));
        Map<String, String> values = settings(file, parser);
        List<String> studies = Pattern.compile("[\\s,]+")
                .splitAsStream(requireNonNullElse(values.remove(STUDIES), ""))
                .filter(study -> !study.isEmpty())
                .toList();
        for (CommandLine.Model.OptionSpec given : commandLine.matchedOptions()) {
            if (parser.getCommandSpec().findOption(given.longestName()) != null) {
                values.put(given.longestName().substring(2), String.join(",", given.originalStringValues()));
            }
        }
        try {
            parser.parseArgs(values.entrySet().stream()
                    .map(value -> "--" + value.getKey() + "=" + value.getValue())
                    .toArray(String[]::new));
        } catch (CommandLine.ParameterException e) {
            throw new BadInputException(file + ": " + e.getMessage() + ".", e);
        }
        return new Experiment(name, studies, options);
    }

    private static Map<String, String> settings(Path file, CommandLine parser) throws IOException {
        Map<String, String> values = new LinkedHashMap<>();
        int number = 0;
        for (String line : TextInput.read(file).lines().toList()) {
            String place = file + ", line " + ++number;
            String[] halves = line.replaceFirst("#.*", "").strip().split("\\s*[=:]\\s*", 2);
            String key = halves[0].toLowerCase(Locale.ROOT).replace('_', '-');
            if (!key.isEmpty() || halves.length > 1) {
                Action.require(
                        halves.length == 2, place + ": «" + line.strip() + "» is not a setting like damping = 0.9.");
                Action.require(
                        key.equals(STUDIES)
                                || parser.getCommandSpec().optionsMap().containsKey("--" + key),
                        place + ": there is no option «" + key + "». «analyze --help» lists them.");
                Action.require(values.put(key, halves[1]) == null, place + " sets " + key + " a second time.");
            }
        }
        return values;
    }
}
