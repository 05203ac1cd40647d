package edrsr.graph.outside;

import edrsr.graph.Program;
import edrsr.graph.Records;
import edrsr.graph.Release;
import edrsr.graph.Served;
import edrsr.graph.Shared;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** An installation of Neo4j 2026 with GDS and our plug-in, on loopback. {@code .ci/outside} fetches its jars. */
final class Neo4j2026 {
    private final Path home;
    private final Path jars = Installation.file("target/neo4j-2026/jars");
    private final int port = Served.freePort();

    Neo4j2026(Path home) throws Exception {
        Shared.require(Files.isDirectory(jars), "Neo4j 2026 is not fetched; .ci/outside does that");
        this.home = home;
        Records.write(home.resolve("conf/neo4j.conf"), """
                server.bolt.listen_address=127.0.0.1:%d
                server.http.enabled=false
                server.memory.pagecache.size=256m
                dbms.security.auth_enabled=false
                dbms.security.procedures.unrestricted=gds.*
                dbms.usage_report.enabled=false
                db.tx_log.preallocate=false
                """.formatted(port));
        Path plugins = Files.createDirectory(home.resolve("plugins"));
        Files.copy(Release.home().resolve("plugins/edrsr-graph-neo4j.jar"), plugins.resolve("edrsr-graph-neo4j.jar"));
        for (Path jar : Disk.list(jars)) {
            if (jar.getFileName().toString().matches("org\\.neo4j\\.gds\\.(proc-|alpha-proc|cypher-aggregation).*")) {
                Files.copy(jar, plugins.resolve(jar.getFileName()));
            }
        }
    }

    String uri() {
        return "bolt://127.0.0.1:" + port;
    }

    /** Runs {@code neo4j-admin} in a folder. */
    void admin(Path folder, Object... arguments) throws Exception {
        java(folder, "org.neo4j.cli.AdminTool", arguments).end().succeeded();
    }

    Program start() throws Exception {
        Program server = java(
                home,
                "org.neo4j.server.Neo4jCommunity",
                "--home-dir=" + home,
                "--config-dir=" + home.resolve("conf"),
                "--console-mode");
        server.awaitWhileAlive("Neo4j 2026", () -> server.output().contains(" Started."));
        return server;
    }

    private Program java(Path folder, String main, Object... arguments) throws IOException {
        return new Program(
                Map.of(
                        "NEO4J_HOME",
                        home.toString(),
                        "NEO4J_CONF",
                        home.resolve("conf").toString()),
                "env",
                "-C",
                folder,
                Path.of(Release.jdk25(), "bin/java"),
                "-Xmx2g",
                "-XX:+UseParallelGC",
                "-XX:TieredStopAtLevel=1",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.io=ALL-UNNAMED",
                "-Djol.skipDynamicAttach=true",
                "-Djol.skipHotspotSAAttach=true",
                "-cp",
                jars + "/*",
                main,
                List.of(arguments));
    }
}
