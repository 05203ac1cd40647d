package edrsr.graph.graph;

import static java.util.Objects.requireNonNull;

import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.storage.Bytes;
import edrsr.graph.base.storage.Json;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.extract.Extraction;
import edrsr.graph.extract.Outcome;
import edrsr.graph.extract.Shard;
import edrsr.graph.graph.stored.BlockFile;
import edrsr.graph.graph.stored.CountsFolder;
import edrsr.graph.graph.stored.Recount;
import edrsr.graph.register.Chunk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Where in its source each decision stands. The file has the source's location, and then a block for each shard: the range of its ids, its
 * name, its superseded rows and its chunk's ticket. Only the shards whose range has an id are opened for it.
 */
public record Whereabouts(String location, Chunk.Ticket ticket, Outcome.Row row) {
    private static final String FILE = "whereabouts";

    private record Listed(String shard, Set<Integer> superseded, Chunk.Ticket ticket) {}

    /** @param location the path as it was given, or the URL without a password */
    static void store(String location, List<Survey.Planned> plan, CountsFolder folder) throws IOException {
        try (BlockFile.Writer out = folder.writer(FILE)) {
            out.write(new Bytes().string(location));
            for (Survey.Planned planned : plan) {
                Extraction.Stored shard = planned.shard();
                out.write(new Bytes()
                        .varint(shard.leastId())
                        .varint(shard.greatestId())
                        .section(Json.MAPPER.writeValueAsBytes(new Listed(
                                String.valueOf(shard.file().getFileName()), planned.superseded(), shard.ticket()))));
            }
        }
    }

    /** Empty if the last extraction did not load that decision. */
    public static Optional<Whereabouts> of(long docId, Workspace workspace) throws IOException {
        try (BlockFile.Reader in = new BlockFile.Reader(workspace.counts().resolve(FILE))) {
            String location = requireNonNull(requireNonNull(in.next()).string());
            for (Bytes.Cursor block = in.next(); block != null; block = in.next()) {
                if (block.varint() <= docId && docId <= block.varint()) {
                    Listed listed = Json.MAPPER.readValue(block.section().rest(), Listed.class);
                    Path file = workspace.shards().resolve(listed.shard);
                    Shard shard = Shard.tryRead(file).orElseThrow(() -> new Recount(file + " is damaged or missing"));
                    for (int row = 0; row < shard.docIds().length; row++) {
                        if (shard.docIds()[row] == docId && !listed.superseded.contains(row)) {
                            return Optional.of(new Whereabouts(
                                    location, listed.ticket, shard.rows().get(row)));
                        }
                    }
                }
            }
            return Optional.empty();
        } catch (Recount e) {
            throw new FailureException(
                    "The workspace cannot tell where its decisions stand, since " + e.getMessage()
                            + ". «update» mends that.",
                    e);
        }
    }
}
