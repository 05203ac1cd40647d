package edrsr.graph.base.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import edrsr.graph.base.error.FailureException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;

/** The program's own files: {@code cypher/}, {@code import/}, {@code neo4j-conf/} and its jars. The launcher says where. */
public final class Installation {
    private Installation() {}

    public static Path file(String name) {
        Path file = Path.of(System.getProperty("edrsr.home", "."))
                .resolve(name)
                .toAbsolutePath()
                .normalize();
        if (!Files.exists(file)) {
            throw new FailureException(file + " is missing. Start the program with its launcher, from a whole copy.");
        }
        return file;
    }

    /** The folder of jars, with those of GDS in its {@code gds/}. */
    public static Path libraries() {
        return file(System.getProperty("edrsr.lib", "lib"));
    }

    /** The jar or folder that holds the program's classes. */
    public static Path classes() {
        try {
            return Path.of(Installation.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A digest of the program's classes and resources whose names fit, such as {@code text/lexicon.txt}. */
    public static String digestOfCode(Predicate<String> names) throws IOException {
        Path classes = classes();
        try (FileSystem jar = Files.isDirectory(classes) ? null : FileSystems.newFileSystem(classes)) {
            return Digest.ofFiles((jar == null ? classes : jar.getPath("/")).resolve("edrsr/graph"), names);
        }
    }

    /** The program that runs this JVM. */
    public static Path java() {
        return Path.of(System.getProperty("java.home"), "bin", "java");
    }

    public static String version() {
        return resource(Installation.class, "version.txt").strip();
    }

    /** A text that is packed beside a class. */
    public static String resource(Class<?> beside, String name) {
        try (InputStream in = requireNonNull(beside.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
