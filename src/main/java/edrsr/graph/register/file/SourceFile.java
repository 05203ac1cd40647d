package edrsr.graph.register.file;

import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Digest;
import edrsr.graph.embed.spark.Lake;
import edrsr.graph.format.input.Content;
import edrsr.graph.format.input.Slice;
import edrsr.graph.format.input.TextInput;
import java.io.FilterInputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/** A file on disk, in an archive or in a pipe. */
public sealed interface SourceFile {
    /** The path for messages. */
    String place();

    /** The size when taken out of its archive; 0 for a pipe. */
    long size();

    /** Differs whenever the content does. */
    long stamp();

    Content open() throws IOException;

    /** Looks at the content in a way that leaves a pipe still to be read. */
    default <R> R look(Workers.Step<Content, R> step) throws IOException {
        try (Content content = open()) {
            return step.apply(content);
        }
    }

    /** The last part of the path, in small letters, without the endings of packing. */
    default String fileName() {
        return fileName(place());
    }

    static String fileName(String place) {
        return place.substring(Math.max(place.lastIndexOf('/'), place.lastIndexOf('\\')) + 1)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.(gz|zstd?|xz|bz2)$", "");
    }

    default TextInput text() throws IOException {
        return new TextInput(open());
    }

    static SourceFile of(Path file) throws IOException {
        BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
        return facts.isRegularFile()
                ? new OnDisk(
                        file,
                        facts.size(),
                        Digest.combine(facts.size(), facts.lastModifiedTime().to(TimeUnit.NANOSECONDS)))
                : new Piped(Content.open(file), System.nanoTime());
    }

    record OnDisk(Path file, long size, long stamp) implements SourceFile {
        @Override
        public String place() {
            return file.toString();
        }

        @Override
        public Content open() throws IOException {
            return Content.open(file);
        }
    }

    /** What can be opened only once. Nothing tells that it is unchanged, so its stamp is new each time. */
    record Piped(Content content, long stamp) implements SourceFile {
        @Override
        public String place() {
            return content.name();
        }

        @Override
        public long size() {
            return 0;
        }

        @Override
        public Content open() {
            return content;
        }

        @Override
        public <R> R look(Workers.Step<Content, R> step) throws IOException {
            return step.apply(content);
        }
    }

    record InZip(Content archive, ZipArchiveEntry entry) implements SourceFile {
        @Override
        public String place() {
            return archive.name() + "/" + entry.getName();
        }

        @Override
        public long size() {
            return entry.getSize();
        }

        @Override
        public long stamp() {
            return Digest.combine(entry.getSize(), entry.getCrc());
        }

        @Override
        public Content open() throws IOException {
            return new Content(place(), archive.zip().open(entry));
        }
    }

    /** A file in one of Spark's file systems. */
    record InLake(String place, Lake lake, Lake.File file) implements SourceFile {
        @Override
        public long size() {
            return file.size();
        }

        @Override
        public long stamp() {
            return Digest.combine(file.size(), file.modified());
        }

        @Override
        public Content open() throws IOException {
            Lake.Reader reader = lake.open(file.uri());
            return new Content(place, new FilterInputStream(new Slice(reader::read, 0, file.size())) {
                @Override
                public void close() throws IOException {
                    reader.close();
                }
            });
        }
    }

    /** A file in a tar, or a sheet of a workbook. */
    record Stretch(String place, FileChannel file, long from, long size, long stamp) implements SourceFile {
        @Override
        public Content open() throws IOException {
            return new Content(place, new Slice(file, from, size));
        }
    }
}
