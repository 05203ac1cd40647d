package edrsr.graph.base.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import edrsr.graph.base.error.BadInputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.output.ProxyOutputStream;

/** Writing so that a crash leaves either the old file or the new one. */
public final class Disk {
    /** The ending of a file that is not whole yet. */
    public static final String PARTIAL = ".partial";

    /** Writes a file's content. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private Disk() {}

    public static void write(Path file, byte[] bytes) throws IOException {
        write(file, out -> out.write(bytes));
    }

    public static void write(Path file, String text) throws IOException {
        write(file, text.getBytes(UTF_8));
    }

    /** Writes beside the file and renames. A device or a pipe, such as {@code /dev/stdout}, is written as it is. */
    public static void write(Path file, Content content) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder. Name a file to write.");
        }
        boolean special = Files.exists(file) && !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
        Path partial = special ? file : partial(file);
        Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
        try {
            try (OutputStream out = create(partial)) {
                content.writeTo(out);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            if (!special) {
                Files.deleteIfExists(partial);
            }
        }
    }

    /** A buffered stream whose errors name the file, as the JDK's «No space left on device» does not. */
    public static OutputStream create(Path file) throws IOException {
        OutputStream named = new ProxyOutputStream(Files.newOutputStream(file)) {
            @Override
            protected void handleIOException(IOException e) throws IOException {
                throw (IOException) new FileSystemException(file.toString(), null, e.getMessage()).initCause(e);
            }
        };
        return new BufferedOutputStream(named, 1 << 16);
    }

    /** Deletes a file or a folder with all in it, if there is one. Links are not followed. */
    public static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (Path child : list(path)) {
                delete(child);
            }
        }
        Files.deleteIfExists(path);
    }

    /** Puts a finished folder in the place of another. */
    public static void replace(Path folder, Path finished) throws IOException {
        Path old = folder.resolveSibling(folder.getFileName() + ".old");
        delete(old);
        if (Files.exists(folder)) {
            Files.move(folder, old);
        }
        Files.move(finished, folder);
        delete(old);
    }

    /** The place at which a file or folder is made, until it is whole. */
    public static Path partial(Path path) {
        return path.resolveSibling(path.getFileName() + PARTIAL);
    }

    /** What a folder holds, by name; nothing if there is no such folder. */
    public static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        }
    }

    /** The bytes in a file or under a folder. */
    public static long size(Path path) throws IOException {
        long size = Files.isRegularFile(path) ? Files.size(path) : 0;
        for (Path child : list(path)) {
            size += size(child);
        }
        return size;
    }
}
