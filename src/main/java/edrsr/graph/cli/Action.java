package edrsr.graph.cli;

import edrsr.graph.console.Console;
import edrsr.graph.input.TextInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;

/** A command, with the program's streams at hand. */
abstract class Action implements Callable<Integer> {
    @CommandLine.Spec
    CommandLine.Model.CommandSpec spec;

    @Override
    public abstract Integer call() throws IOException;

    final Console console() {
        return main().console;
    }

    /** A file, or standard input for {@code -}. */
    final TextInput input(String name) throws IOException {
        return name.equals("-") ? new TextInput("standard input", main().in) : TextInput.open(Path.of(name));
    }

    private Main main() {
        return (Main) spec.root().userObject();
    }
}
