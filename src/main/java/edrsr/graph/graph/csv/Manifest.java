package edrsr.graph.graph.csv;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Digest;
import edrsr.graph.base.storage.Json;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.extract.Extraction;
import edrsr.graph.extract.ScanFingerprint;
import edrsr.graph.register.SourceOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * The account of an extraction: {@code read = loaded + duplicate + rejected}.
 *
 * @param corpus a digest of the CSVs, which the graph and every result carry too
 * @param synthetic how many of the loaded decisions were generated
 * @param damage how many texts had each kind
 * @param citations mentions by type
 * @param files by the label or type of their rows
 * @param citator null for an extraction by release 1.0.0
 */
public record Manifest(
        String version,
        Instant finished,
        ScanFingerprint recipe,
        Settings settings,
        String corpus,
        long read,
        long loaded,
        long duplicate,
        long rejected,
        Extraction.Rejected rejectedAs,
        long scanned,
        long synthetic,
        Map<String, Long> damage,
        Map<String, Long> citations,
        Declined declined,
        Map<String, FileFacts> files,
        @Nullable Citator citator) {

    /** What an update needs to extract in the same way. Paths are absolute. */
    public record Settings(
            SourceOptions source,
            @Nullable String catalog,
            @Nullable List<String> moreCatalogs,
            @Nullable String titles,
            @Nullable Integer connections,
            double maxRejected) {
        public static final Settings DEFAULT = new Settings(SourceOptions.DEFAULT, null, null, null, null, 0.1);

        /** The first is apart from the others, since format 1 began with one. */
        public List<Path> catalogFiles() {
            return Stream.concat(
                            Stream.ofNullable(catalog), requireNonNullElse(moreCatalogs, List.<String>of()).stream())
                    .map(Path::of)
                    .toList();
        }
    }

    /** Mentions that became no edge, the laws that the catalog lacks, those of them that were joined, and dates that cannot be. */
    public record Declined(
            long impossibleArticles, long unclearActs, long unknownLaws, long joinedLaws, long impossibleDates) {}

    /**
     * What was found of precedents and appeals.
     *
     * @param precedents pairs of a decision and a ruling that it cites; of those, {@code linked} lead to a decision of the corpus,
     *     and {@code ambiguous} fit several
     * @param strayLinks links to the register, with no case, whose decision the corpus lacks
     * @param reviews the dated decisions below that appeals dispose of; {@code linkedReviews} of them are in the corpus
     */
    public record Citator(
            long precedents, long linked, long ambiguous, long strayLinks, long reviews, long linkedReviews) {
        public static final Citator NONE = new Citator(0, 0, 0, 0, 0, 0);

        public Citator plus(Citator more) {
            return new Citator(
                    precedents + more.precedents,
                    linked + more.linked,
                    ambiguous + more.ambiguous,
                    strayLinks + more.strayLinks,
                    reviews + more.reviews,
                    linkedReviews + more.linkedReviews);
        }
    }

    /** One CSV file. */
    public record FileFacts(String name, long rows, String crc32c) {}

    public static Optional<Manifest> of(Workspace workspace) throws IOException {
        return Json.read(workspace.manifest(), Manifest.class);
    }

    /** How many nodes of each label and relationships of each type a graph of these files has. */
    public Map<String, Long> counts() {
        return files.entrySet().stream()
                .collect(toMap(
                        file -> StringUtils.substringBefore(file.getKey(), " "),
                        file -> file.getValue().rows(),
                        Long::sum,
                        LinkedHashMap::new));
    }

    /** Refuses files that are not the ones this accounts for. */
    public void verify(Path folder) throws IOException {
        Optional<Path> file = firstChanged(folder);
        if (file.isPresent()) {
            throw new FailureException(
                    file.get()
                            + " is missing or differs from what was extracted. Run «extract» again, which rebuilds it from the shards.");
        }
    }

    /** A file that is missing, or is not the one that this accounts for. */
    public Optional<Path> firstChanged(Path folder) throws IOException {
        List<Path> changed = new ArrayList<>();
        new Workers(Runtime.getRuntime().availableProcessors())
                .map(
                        List.copyOf(files.values()),
                        facts -> {
                            Path file = folder.resolve(facts.name());
                            return Files.exists(file) && Digest.crc32c(file).equals(facts.crc32c())
                                    ? Optional.<Path>empty()
                                    : Optional.of(file);
                        },
                        file -> file.ifPresent(changed::add));
        return changed.stream().findFirst();
    }
}
