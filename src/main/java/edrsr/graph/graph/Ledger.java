package edrsr.graph.graph;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import edrsr.graph.base.storage.Bytes;
import edrsr.graph.base.storage.Json;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.graph.count.ShardAccount;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.graph.stored.BlockFile;
import edrsr.graph.graph.stored.CountsFolder;
import edrsr.graph.graph.stored.Recount;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * What the stored counts are counts of.
 *
 * @param basis a digest of all that they depend on beside the shards: the code, the fingerprint of the scan and the list of courts
 * @param today the day by which dates were judged
 * @param shards in the order of their lines, which is the source's from its end
 */
record Ledger(String basis, String corpus, LocalDate today, List<ShardAccount> shards) {
    private static final String FILE = "ledger";

    /** None if it is missing or damaged, or is not that of this extraction. */
    static Optional<Ledger> of(Workspace workspace, Manifest last) throws IOException {
        try (BlockFile.Reader in = new BlockFile.Reader(workspace.counts().resolve(FILE))) {
            return Optional.of(Json.MAPPER.readValue(requireNonNull(in.next()).rest(), Ledger.class))
                    .filter(ledger -> ledger.corpus.equals(last.corpus()));
        } catch (Recount | JsonProcessingException e) {
            return Optional.empty();
        }
    }

    void store(CountsFolder folder) throws IOException {
        byte[] json = Json.MAPPER.writeValueAsBytes(this);
        try (BlockFile.Writer out = folder.writer(FILE)) {
            out.write(new Bytes().raw(json, 0, json.length));
        }
    }
}
