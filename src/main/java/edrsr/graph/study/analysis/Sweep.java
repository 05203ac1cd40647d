package edrsr.graph.study.analysis;

import static edrsr.graph.base.error.BadInputException.require;

import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** One option, and the values for each of which the studies are run. */
public record Sweep(String option, List<String> values) {
    /** From «damping=0.5,0.7». Semicolons part values that are lists themselves: «justice-kinds=1,2;3». */
    public static Sweep parse(String text) {
        String[] halves = text.strip().split("\\s*=\\s*", 2);
        List<String> values = halves.length < 2
                ? List.of()
                : List.of(halves[1].split(halves[1].contains(";") ? "\\s*;\\s*" : "\\s*,\\s*", -1));
        require(
                values.size() > 1 && !values.contains("") && Set.copyOf(values).size() == values.size(),
                "A sweep names an option and at least two different values, like damping=0.5,0.85, and not «" + text
                        + "».");
        return new Sweep(halves[0].replaceFirst("^--", ""), values);
    }

    /** The folder of one run's results, within that of the sweep. */
    String folderOf(String value) {
        String name = (option + "=" + value).replaceAll("[^\\p{L}\\p{N}.,=-]", "_");
        return Comparisons.RUNS + "/" + (values.indexOf(value) + 1) + "-" + StringUtils.left(name, 60);
    }
}
