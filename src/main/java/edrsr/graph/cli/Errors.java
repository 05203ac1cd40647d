package edrsr.graph.cli;

import static java.util.Objects.requireNonNullElse;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.error.Shutdown;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.regex.Pattern;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.eclipse.rdf4j.rio.RDFHandlerException;
import org.neo4j.driver.exceptions.ClientException;
import org.neo4j.driver.exceptions.Neo4jException;
import picocli.CommandLine;

/** Turns whatever went wrong into a sentence or two and an exit status. */
final class Errors {
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    /** A password in a URL that was given in the wrong place. */
    private static final Pattern PASSWORD = Pattern.compile("(?<=://)([^\\s:/@]*:)\\S*(?=@)|(password=)[^\\s&']*");

    private Errors() {}

    static int wrongCall(CommandLine.ParameterException e, Console console) {
        say(String.valueOf(e.getMessage()), console);
        CommandLine.UnmatchedArgumentException.printSuggestions(e, console.err());
        console.note("See «" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help».");
        return BAD_INPUT;
    }

    static int report(Throwable thrown, boolean verbose, Console console) {
        Shutdown.awaitIfBegun();
        Throwable e = thrown instanceof UncheckedIOException || thrown instanceof RDFHandlerException
                ? requireNonNullElse(thrown.getCause(), thrown)
                : thrown;
        say(message(e), console);
        if (verbose) {
            console.note(withoutPasswords(ExceptionUtils.getStackTrace(thrown)));
        }
        boolean wrongQuery =
                e instanceof ClientException client && client.code().startsWith("Neo.ClientError.");
        return e instanceof BadInputException || e instanceof InvalidPathException || wrongQuery ? BAD_INPUT : FAILED;
    }

    /** For one who is not at the console. */
    static String inWords(Throwable e) {
        return withoutPasswords(message(e));
    }

    private static String message(Throwable e) {
        String message = String.valueOf(e.getMessage());
        if (e instanceof BadInputException || e instanceof FailureException) {
            return message;
        }
        if (e instanceof Neo4jException neo4j) {
            return neo4j.code().endsWith("AccessMode")
                    ? "The query would write, and «query» only reads unless it is given --write."
                    : "Neo4j: " + message;
        }
        if (e instanceof OutOfMemoryError) {
            return "Out of memory. Give the program more with JAVA_OPTS=-Xmx8g, or use fewer --threads; finished chunks are kept.";
        }
        if (e instanceof IOException && message.matches("(?is).*(no space left|quota exceeded|file too large).*")) {
            return "The disk is full (" + message
                    + "). Free some space and run the same command again; finished chunks and the last graph are kept.";
        }
        if (e instanceof AccessDeniedException) {
            return "There is no permission to use " + message + ". Check its owner, or name another place.";
        }
        if (e instanceof NoSuchFileException) {
            return "There is no " + message + ". Check the path.";
        }
        return e instanceof IOException || e instanceof InvalidPathException
                ? e.getClass().getSimpleName() + ": " + message
                : "An internal error: " + e + ". --verbose shows where.";
    }

    private static void say(String message, Console console) {
        console.note("Error: " + withoutPasswords(message));
    }

    private static String withoutPasswords(String text) {
        return PASSWORD.matcher(text).replaceAll("$1$2…");
    }
}
