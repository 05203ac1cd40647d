package edrsr.graph.cli;

import edrsr.graph.study.Parameter;
import edrsr.graph.study.StudyParameters;
import edrsr.graph.study.analysis.Studies;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives a command an option for each parameter that the studies declare. The parameters read the values themselves. */
final class StudyOptions implements CommandLine.IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
        for (Parameter<?> parameter : StudyParameters.declaredBy(Studies.ALL)) {
            OptionSpec.Builder option = OptionSpec.builder("--" + parameter.name())
                    .paramLabel(parameter.label())
                    .description(parameter.description())
                    .completionCandidates(parameter.choices().isEmpty() ? null : parameter.choices());
            command.addOption((parameter.separator().isEmpty()
                            ? option.type(String.class)
                            : option.type(List.class)
                                    .auxiliaryTypes(String.class)
                                    .splitRegex(parameter.separator())
                                    .splitRegexSynopsisLabel(","))
                    .build());
        }
        return command;
    }

    /** The values that a call has for them, by name. */
    static Map<String, List<String>> given(CommandLine.ParseResult call) {
        Map<String, List<String>> given = new HashMap<>();
        for (Parameter<?> parameter : StudyParameters.declaredBy(Studies.ALL)) {
            OptionSpec option = call.matchedOption("--" + parameter.name());
            if (option != null) {
                given.put(parameter.name(), option.stringValues());
            }
        }
        return given;
    }
}
