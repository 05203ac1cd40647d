package edrsr.graph.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print the completion script for bash and zsh: source <(edrsr-graph completion)")
final class CompletionCommand extends Action {
    @Override
    public Integer call() {
        console().print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
        return 0;
    }
}
