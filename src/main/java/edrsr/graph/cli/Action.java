package edrsr.graph.cli;

import edrsr.graph.base.console.Console;
import edrsr.graph.embed.spark.Cluster;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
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

    /** What {@code -} stands for in the place of a file. */
    final InputStream standardInput() {
        return main().in;
    }

    /** Where chunks are scanned, if the command runs in the Spark job. */
    final @Nullable Cluster cluster() {
        return main().cluster;
    }

    private Main main() {
        return (Main) spec.root().userObject();
    }
}
