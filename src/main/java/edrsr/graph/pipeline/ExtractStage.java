package edrsr.graph.pipeline;

import static edrsr.graph.base.error.BadInputException.require;
import static java.util.Objects.requireNonNullElse;

import edrsr.graph.authority.AuthorityFinder;
import edrsr.graph.base.console.Console;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.embed.spark.Cluster;
import edrsr.graph.extract.Extraction;
import edrsr.graph.extract.ScanFingerprint;
import edrsr.graph.extract.ShardStore;
import edrsr.graph.format.input.Days;
import edrsr.graph.graph.Commit;
import edrsr.graph.graph.CsvBuild;
import edrsr.graph.graph.Withdrawals;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.register.Lookups;
import edrsr.graph.register.Source;
import edrsr.graph.register.Sources;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The stage from a source to the CSVs, with its estimate before and its summary after. */
public final class ExtractStage implements Closeable {
    /** Bytes a decision, from the large run of {@code docs/performance.md} and scaled to the citations of real decisions. */
    private static final long SHARDS_AND_CSV = 900;

    private static final long STORE = 1600;

    private static final int MOST_CONNECTIONS = 8;

    /**
     * One extraction as it was asked for.
     *
     * @param fresh whether to discard the workspace's shards
     * @param cluster where chunks are scanned, if not here
     */
    public record Request(
            String location,
            Manifest.Settings settings,
            int threads,
            boolean fresh,
            @Nullable Cluster cluster) {}

    private final Request request;
    private final Manifest.Settings settings;
    private final Console console;
    private final CatalogFile catalog;

    private Source source;

    /** Opens the source and reads the operator's files, so that a wrong call fails before any workspace is made. */
    public ExtractStage(Request request, Console console) throws IOException {
        this.request = request;
        this.settings = request.settings();
        this.console = console;
        this.catalog = CatalogFile.of(settings, console);

        this.source = open(request, console);
    }

    private static Source open(Request request, Console console) throws IOException {
        Cluster cluster = request.cluster();
        return cluster == null
                ? Sources.open(request.location(), request.settings().source(), connections(request), console)
                : Sources.open(request.location(), cluster, request.settings().source(), connections(request), console);
    }

    private static int connections(Request request) {
        return requireNonNullElse(
                request.settings().connections(),
                request.cluster() != null ? MOST_CONNECTIONS : Math.min(request.threads(), MOST_CONNECTIONS));
    }

    /** Call it with the workspace's lock. */
    public Manifest into(Workspace workspace) throws IOException {
        return into(workspace, true, () -> {});
    }

    /**
     * @param mayWithdraw whether more decisions may go than on an ordinary night
     * @param onSmallChange is run before the counting, if a few records are new
     */
    Manifest into(Workspace workspace, boolean mayWithdraw, Runnable onSmallChange) throws IOException {
        long began = System.nanoTime();
        new Commit(workspace).finish();
        Lookups lookups =
                settings.titles() == null ? source.lookups() : source.lookups().withTitles(Path.of(settings.titles()));
        ScanFingerprint recipe = ScanFingerprint.of(source, catalog.catalog(), settings.source());
        require(
                settings.catalogFiles().stream().noneMatch(file -> file.startsWith(workspace.lists())),
                "Each extraction rewrites " + workspace.lists() + ". Copy the catalog out of it.");
        Manifest last = Manifest.of(workspace).orElse(null);
        LastExtraction begun = new LastExtraction(source.identity(), settings);
        if (!request.fresh()
                && !source.identity().equals(workspace.demoRegister().toString())) {
            LastExtraction.of(workspace).ifPresent(earlier -> earlier.requireNothingLeftOut(begun, console));
        }
        boolean fresh = request.fresh() || replacesDemo(workspace, last);
        ShardStore store = ShardStore.open(workspace, recipe, last == null ? null : last.recipe(), fresh, console);
        begun.record(workspace);
        if (last != null
                && !settings.source().years().covers(last.settings().source().years())) {
            console.warn("The workspace had more years. From now on it has only "
                    + settings.source().years() + ".");
        }
        Source.Size size = source.size();
        estimate(workspace, size.decisions());
        Workers workers = new Workers(request.threads());
        long elsewhere = 0;
        Cluster cluster = request.cluster();
        if (cluster != null) {
            // What follows is the usual extraction, which finds the shards there and gives the account.
            elsewhere = new ClusterScans(cluster, request, console).run(source, store, connections(request));
            source = open(request, console);
        }
        // The lists of the last extraction stay until this one has ended well.
        Path lists = Disk.partial(workspace.lists());
        Disk.delete(lists);
        Extraction.Result extraction = new Extraction(store, new AuthorityFinder(catalog.catalog()), console)
                .run(source, size.weight(), workers, lists, settings.maxRejected())
                .plus(elsewhere);
        if (extraction.read() == extraction.rejected().total()
                && last != null
                && last.loaded() > 0
                && !request.fresh()) {
            throw new BadInputException(
                    "The source has no records with a text, and the workspace is left as it is. If it is to be emptied, give --fresh.");
        }
        CsvBuild build = new CsvBuild(workspace, extraction, Days.today(), console);
        if (last != null && !fresh) {
            judge(build.withdrawals(last), last, mayWithdraw, workspace);
        }
        InPlaceStage.holdOwn(workspace);
        if (extraction.scanned() > 0 && extraction.scanned() < InPlaceStage.SHARE_OF_DECISIONS * extraction.read()) {
            onSmallChange.run();
        }
        Manifest manifest = build.run(catalog.law(), lookups, recipe, settings, fresh, workers);
        // The old shards were needed to take their rows away.
        store.keepOnly(extraction.shards().stream().map(Extraction.Stored::file).toList());
        Summary.of(manifest, workspace).forEach(console::print);
        console.print("Extracted in " + Numbers.timeSince(began) + ", scanning "
                + Numbers.count(manifest.scanned(), "record") + "; the CSVs are in " + workspace.csv() + ".");
        return manifest;
    }

    private void judge(Withdrawals gone, Manifest last, boolean mayWithdraw, Workspace workspace) {
        String how = Numbers.count(gone.count()) + " of the " + Numbers.count(last.loaded(), "decision");
        require(
                gone.isOrdinary() || mayWithdraw,
                "This update would withdraw " + how + ", which is more than an ordinary night does: " + gone.where()
                        + ". The graph and the CSVs are as they were, and the ids are in "
                        + Disk.partial(workspace.lists()).resolve("withdrawn.csv")
                        + ". Mend the source, or give --allow-withdrawals if they are meant to go.");
        String listed = " The ids will be in " + workspace.lists().resolve("withdrawn.csv") + ".";
        if (!gone.isOrdinary()) {
            console.warn("Withdrawing " + how + ": " + gone.where() + "." + listed);
        } else if (gone.count() > 0) {
            console.note("Withdrawing " + how + "." + listed);
        }
    }

    CitationFinder finder() {
        return catalog.finder();
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    /** The demo can be made again at will, so it gives way to any other source. */
    private boolean replacesDemo(Workspace workspace, @Nullable Manifest last) {
        String demo = workspace.demoRegister().toString();
        boolean replaces = last != null
                && last.recipe().source().equals(demo)
                && !source.identity().equals(demo);
        if (replaces) {
            console.note("This source replaces the demo in " + workspace.root() + ".");
        }
        return replaces;
    }

    private void estimate(Workspace workspace, long decisions) throws IOException {
        long free = Files.getFileStore(workspace.root()).getUsableSpace();
        long needed = decisions * (SHARDS_AND_CSV + STORE);
        console.note("For about " + Numbers.count(decisions, "decision") + ", allow an estimated "
                + Numbers.bytes(decisions * SHARDS_AND_CSV) + " of disk for shards and CSVs, and "
                + Numbers.bytes(decisions * STORE) + " for the graph; " + Numbers.bytes(free) + " is free.");
        if (needed > free) {
            console.warn("That may not fit. If the disk fills, finished chunks and the last graph are kept.");
        }
    }
}
