package edrsr.graph.pipeline;

import edrsr.graph.register.Chunk;
import edrsr.graph.register.SourceOptions;
import java.util.List;
import java.util.Map;

/**
 * All that an executor needs to scan one chunk. It knows nothing of the workspace.
 *
 * @param environment the driver's {@code PG…} variables, with the password if that is among them
 * @param catalogs the names of the shared copies of the operator's catalog files
 */
record ScanTask(
        String location,
        SourceOptions options,
        Map<String, String> environment,
        List<String> catalogs,
        Chunk.Ticket ticket) {
    @Override
    public String toString() {
        return ticket.toString();
    }
}
