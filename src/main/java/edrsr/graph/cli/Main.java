package edrsr.graph.cli;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.storage.ClassArchive;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.embed.spark.Cluster;
import edrsr.graph.format.input.Days;
import edrsr.graph.format.input.Years;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The program. Exit status 0 is done, 1 failed, and 2 a wrong call or bad input. */
@Command(
        name = "edrsr-graph",
        description = "Ukraine's register of court decisions as a Neo4j citation graph.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        usageHelpAutoWidth = true)
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            RunCommand.class,
            ExtractCommand.class,
            ImportCommand.class,
            AnalyzeCommand.class,
            UpdateCommand.class,
            StatusCommand.class,
            ServeCommand.class,
            QueryCommand.class,
            ShowCommand.class,
            CiteCommand.class,
            EvaluateCommand.class,
            CheckCommand.class,
            LawCommand.class,
            McpCommand.class,
            ExportCommand.class,
            GenerateCommand.class,
            CompletionCommand.class,
            CommandLine.HelpCommand.class);

    final Console console;
    final InputStream in;

    @Nullable
    Cluster cluster;

    @Option(
            names = "--verbose",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show the stack trace of an error.")
    private boolean verbose;

    private Main(Console console, InputStream in) {
        this.console = console;
        this.in = in;
    }

    public static void main(String[] args) {
        // Neo4j's own logging is on the class path, and is for the child JVMs.
        System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
        System.setProperty("slf4j.internal.verbosity", "WARN");
        // POI and PDFBox would start it too, only to print what their exceptions say.
        System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        System.setProperty("log4j2.simplelogLevel", "OFF");
        System.setProperty("org.apache.commons.logging.LogFactory", "org.apache.commons.logging.impl.Slf4jLogFactory");
        System.setProperty("java.awt.headless", "true");
        // In its search for Groovy, picocli would open each of the 300 jars.
        System.setProperty("picocli.disable.closures", "true");
        Optional<ClassArchive> archive = ClassArchive.own();
        Console console = Console.standard();
        int status = run(console, System.in, args);
        if (status == 0 && archive.isPresent()) {
            archive.get().renew(System.getProperty("java.vm.info", "").contains("sharing"));
        }
        ClassArchive.await(() -> {
            if (Boolean.getBoolean("edrsr.terminal")) {
                console.note(
                        "Done. Saving classes so that later commands start sooner, which is needed once. Ctrl-C skips it.");
            }
        });
        System.exit(status);
    }

    /** Runs one command and returns its exit status. */
    public static int run(Console console, InputStream in, String... args) {
        return run(console, in, null, args);
    }

    /** With a {@code cluster}, chunks are scanned there. */
    static int run(Console console, InputStream in, @Nullable Cluster cluster, String[] args) {
        // Reading the options of every command takes a third of the time of a short «cite».
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command.getSimpleName().equals(StringUtils.capitalize(args[0]) + "Command")
                        && command != CompletionCommand.class
                        && command != CommandLine.HelpCommand.class)
                .toList();
        CommandLine line = commands(console, in, named.isEmpty() ? COMMANDS : named);
        Main main = line.getCommand();
        main.cluster = cluster;
        try {
            int status = line.execute(args);
            if (status == 0) {
                console.requireWritten();
            }
            return status;
        } catch (FailureException | OutOfMemoryError e) {
            return Errors.report(e, main.verbose, console);
        } finally {
            console.out().flush();
        }
    }

    /** The commands with their options, ready to run. */
    public static CommandLine commands(Console console, InputStream in) {
        return commands(console, in, COMMANDS);
    }

    private static CommandLine commands(Console console, InputStream in, List<Class<?>> commands) {
        Main main = new Main(console, in);
        CommandLine line = new CommandLine(main);
        commands.forEach(command -> line.addSubcommand(new CommandLine(command)));
        return configured(line)
                .setOut(console.out())
                .setErr(console.err())
                .setParameterExceptionHandler((e, all) -> Errors.wrongCall(e, console))
                .setExecutionExceptionHandler((e, command, parsed) -> Errors.report(e, main.verbose, console));
    }

    private static CommandLine configured(CommandLine line) {
        return line.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .registerConverter(Years.class, checked(Years::parse))
                .registerConverter(LocalDate.class, checked(Days::parse));
    }

    private static <T> CommandLine.ITypeConverter<T> checked(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (IllegalArgumentException e) {
                throw new CommandLine.TypeConversionException(e.getMessage());
            }
        };
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"edrsr-graph " + Installation.version()};
        }
    }
}
