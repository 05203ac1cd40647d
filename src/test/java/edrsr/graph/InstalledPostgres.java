package edrsr.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import edrsr.graph.base.storage.Disk;
import io.zonky.test.db.postgres.embedded.PgBinaryResolver;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;

/** The PostgreSQL of this machine. The library that starts servers takes only an archive, so it gets one of scripts that call it. */
record InstalledPostgres(Path bin) implements PgBinaryResolver {
    private static final List<String> PROGRAMS = List.of("initdb", "pg_ctl", "postgres");

    /** On the PATH, or else the newest where Debian keeps them. CI must have one. */
    static Optional<InstalledPostgres> find() throws IOException {
        Optional<InstalledPostgres> found = Stream.concat(
                        Stream.of(System.getenv().getOrDefault("PATH", "").split(":", -1))
                                .map(Path::of),
                        Disk.list(Path.of("/usr/lib/postgresql")).stream()
                                .sorted(Comparator.reverseOrder())
                                .map(home -> home.resolve("bin")))
                .filter(bin -> PROGRAMS.stream().map(bin::resolve).allMatch(Files::isExecutable))
                .findFirst()
                .map(InstalledPostgres::new);
        if (found.isEmpty() && System.getenv("CI") != null) {
            throw new AssertionError("no PostgreSQL is installed");
        }
        return found;
    }

    @Override
    public InputStream getPgBinary(String system, String hardware) throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(new XZCompressorOutputStream(archive))) {
            for (String program : PROGRAMS) {
                byte[] script = "#!/bin/sh\nexec '%s' \"$@\"\n"
                        .formatted(bin.resolve(program).toAbsolutePath())
                        .getBytes(UTF_8);
                TarArchiveEntry entry = new TarArchiveEntry("bin/" + program);
                entry.setSize(script.length);
                entry.setModTime(0);
                tar.putArchiveEntry(entry);
                tar.write(script);
                tar.closeArchiveEntry();
            }
        }
        return new ByteArrayInputStream(archive.toByteArray());
    }
}
