package edrsr.graph;

import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.schema.GraphTable;
import edrsr.graph.store.BoltAddress;
import edrsr.graph.store.Cypher;
import edrsr.graph.store.Graph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.neo4j.configuration.GraphDatabaseInternalSettings;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.neo4j.harness.Neo4j;
import org.neo4j.harness.Neo4jBuilders;

/** One Neo4j with GDS inside the test JVM, which stands for «another server» and takes small graphs quickly. */
public final class Harness {
    /** The lock of a test class that uses it, since classes run side by side. */
    public static final String GRAPH = "harness";

    private static Neo4j neo4j;

    private Harness() {}

    public static synchronized String uri() throws IOException {
        if (neo4j == null) {
            Path plugins = Scratch.folder();
            for (Path jar : Disk.list(Installation.libraries().resolve("gds"))) {
                if (jar.getFileName().toString().matches("(proc-.*|alpha-proc|cypher-aggregation)\\.jar")) {
                    Files.copy(jar, plugins.resolve(jar.getFileName()));
                }
            }
            neo4j = Scratch.closedAtExit(Neo4jBuilders.newInProcessBuilder(Scratch.folder())
                    .withDisabledServer()
                    .withConfig(GraphDatabaseSettings.plugin_dir, plugins)
                    .withConfig(GraphDatabaseSettings.udc_enabled, false)
                    .withConfig(GraphDatabaseInternalSettings.netty_server_shutdown_quiet_period, 0)
                    .withConfig(GraphDatabaseSettings.procedure_unrestricted, List.of("gds.*"))
                    .build());
            for (Cypher statement : Cypher.allIn("schema")) {
                execute(statement.text(), Map.of());
            }
        }
        return neo4j.boltURI().toString();
    }

    public static Graph graph() throws IOException {
        return Graph.at(new BoltAddress(uri(), "neo4j", null, null));
    }

    public static void execute(String cypher, Map<String, Object> parameters) {
        neo4j.defaultDatabaseService().executeTransactionally(cypher, parameters);
    }

    /** A transaction of an update that is neither running nor over, as during its commit. */
    public static Transaction stuckUpdate() throws IOException, ReflectiveOperationException {
        uri();
        Transaction transaction = neo4j.defaultDatabaseService().beginTx();
        MethodUtils.invokeMethod(transaction, "setMetaData", Map.of("edrsr", "update"));
        transaction.terminate();
        return transaction;
    }

    public static void clear() throws IOException {
        uri();
        execute("MATCH ()-[r]->() CALL (r) { DELETE r } IN TRANSACTIONS", Map.of());
        execute("MATCH (n) CALL (n) { DELETE n } IN TRANSACTIONS", Map.of());
    }

    /** Replaces the graph by some of a workspace's CSVs, read by their header files. */
    public static void load(Path workspace, GraphTable... files) throws IOException {
        clear();
        loadInto(neo4j, workspace, files);
    }

    /** The same for an empty server of the test's own. */
    public static void loadInto(Neo4j server, Path workspace, GraphTable... files) throws IOException {
        Map<String, Node> nodes = new HashMap<>();
        try (Transaction transaction = server.defaultDatabaseService().beginTx()) {
            for (GraphTable file : files) {
                for (Map<String, String> row : Records.rows(workspace, file)) {
                    Entity entity = idOf(row, ":START_ID") == null
                            ? nodes.computeIfAbsent(
                                    idOf(row, ":ID"),
                                    id -> transaction.createNode(Stream.of(file.label(), row.get(":LABEL"))
                                            .filter(Objects::nonNull)
                                            .map(Label::label)
                                            .toArray(Label[]::new)))
                            : nodes.get(idOf(row, ":START_ID"))
                                    .createRelationshipTo(
                                            nodes.get(idOf(row, ":END_ID")), RelationshipType.withName(file.label()));
                    row.forEach((column, text) -> {
                        if (!column.startsWith(":") && !text.isEmpty()) {
                            entity.setProperty(column.split(":", -1)[0], value(column, text));
                        }
                    });
                }
            }
            transaction.commit();
        }
    }

    private static String idOf(Map<String, String> row, String role) {
        return row.keySet().stream()
                .filter(column -> column.contains(role + "("))
                .map(column -> column.substring(column.indexOf('(')) + row.get(column))
                .findFirst()
                .orElse(null);
    }

    private static Object value(String column, String text) {
        if (column.endsWith("string[]")) {
            return text.split(";", -1);
        }
        if (column.endsWith("[]")) {
            return Arrays.stream(text.split(";", -1)).mapToLong(Long::parseLong).toArray();
        }
        return !column.contains(":")
                ? text
                : column.endsWith(":date")
                        ? LocalDate.parse(text)
                        : column.endsWith(":boolean") ? (Object) Boolean.valueOf(text) : (Object) Long.valueOf(text);
    }
}
