package edrsr.graph.store;

import static java.util.stream.Collectors.joining;

import com.sun.management.OperatingSystemMXBean;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.format.input.TextInput;
import edrsr.graph.store.child.GuideResource;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The settings of a store's server: {@code neo4j-conf/neo4j.conf}, the operator's file over it, and sizes to fit the machine. */
public final class ServerConf {
    private static final String HEAP = "server.memory.heap.max_size";
    private static final String INITIAL_HEAP = "server.memory.heap.initial_size";
    private static final String JVM = "server.jvm.additional";
    private static final long MEBIBYTE = 1 << 20;

    private final Map<String, String> settings = new LinkedHashMap<>();
    private final List<String> jvmOptions = new ArrayList<>();
    private final @Nullable String given;

    /** Without a {@code profile}, the operator's file is the copy that the workspace has kept, if there is one. */
    public ServerConf(@Nullable Path profile, Workspace workspace) throws IOException {
        read(Installation.file("neo4j-conf/neo4j.conf"));
        this.given = profile == null ? null : read(profile);
        if (profile == null && Files.exists(workspace.serverSettings())) {
            read(workspace.serverSettings());
        }
        // Beyond 31 GB the JVM's pointers double in size.
        settings.putIfAbsent(
                HEAP, settings.getOrDefault(INITIAL_HEAP, mebibytes(machineMemory() / 3, 1024, 31 * 1024)));
    }

    /** Makes the file that was given the workspace's own, for later commands. Call it with the workspace's lock. */
    public void keepIn(Workspace workspace) throws IOException {
        if (given != null) {
            Disk.write(workspace.serverSettings(), given);
        }
    }

    /** A server that people wait on needs short pauses, and one for a single command needs throughput. */
    List<String> jvmOptions(boolean isServed) {
        List<String> options = new ArrayList<>(jvmOptions);
        if (options.stream().noneMatch(option -> option.matches("-XX:\\+Use\\w+GC"))) {
            options.add(isServed ? "-XX:+UseG1GC" : "-XX:+UseParallelGC");
        }
        options.add("-Xmx" + settings.get(HEAP));
        if (settings.containsKey(INITIAL_HEAP)) {
            options.add("-Xms" + settings.get(INITIAL_HEAP));
        }
        return options;
    }

    /** Writes the store's {@code conf/neo4j.conf}. Browser is served only where there is an HTTP port. */
    void write(Path home, int boltPort, @Nullable Integer httpPort) throws IOException {
        Map<String, String> all = new LinkedHashMap<>(settings);
        all.putIfAbsent(
                "server.memory.pagecache.size",
                mebibytes(Disk.size(home.resolve("data")) * 5 / 4, 256, machineMemory() / 4 / MEBIBYTE));
        all.keySet().removeIf(name -> name.startsWith("server.directories.") || name.endsWith("_address"));
        all.put("server.default_listen_address", "127.0.0.1");
        all.put("server.bolt.listen_address", "127.0.0.1:" + boltPort);
        all.put("server.bolt.advertised_address", "localhost:" + boltPort);
        all.put("server.http.enabled", Boolean.toString(httpPort != null));
        all.put("server.https.enabled", "false");
        all.put("dbms.security.auth_enabled", "true");
        // Otherwise each stop idles for ten seconds after the databases have closed.
        all.put("internal.dbms.bolt.netty_server_shutdown_quiet_period", "0");
        // LOAD CSV reads from this folder and no other.
        all.put("server.directories.import", "import");
        if (httpPort != null) {
            all.put("server.http.listen_address", "127.0.0.1:" + httpPort);
            all.put("server.http.advertised_address", "localhost:" + httpPort);
            all.put("server.unmanaged_extension_classes", GuideResource.class.getPackageName() + "=/edrsr");
            all.put("dbms.security.http_auth_allowlist", "/,/browser.*,/edrsr/.*");
        }
        Disk.write(
                home.resolve("conf/neo4j.conf"),
                all.entrySet().stream()
                        .map(setting -> setting.getKey() + "=" + setting.getValue() + "\n")
                        .collect(joining()));
    }

    /** Returns the file's text. */
    private String read(Path file) throws IOException {
        String text = TextInput.read(file);
        int number = 0;
        for (String line : text.lines().map(String::strip).toList()) {
            number++;
            String[] halves = line.split("\\s*=\\s*", 2);
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            if (halves.length < 2) {
                throw new BadInputException(
                        file + ", line " + number + ": «" + line + "» is not a setting like name=value.");
            }
            if (halves[0].equals(JVM)) {
                jvmOptions.add(halves[1]);
            } else {
                settings.put(halves[0], halves[1]);
            }
        }
        return text;
    }

    private static String mebibytes(long bytes, long least, long most) {
        return Math.max(least, Math.min(most, bytes / MEBIBYTE)) + "m";
    }

    private static long machineMemory() {
        return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    }
}
