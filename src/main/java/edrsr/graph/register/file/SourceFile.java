package edrsr.graph.register.file;

import edrsr.graph.input.TextInput;
import edrsr.graph.storage.Digest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ChecksumInputStream;

/** A file on disk or in a zip. */
public sealed interface SourceFile {

    /** The path for messages. */
    String place();

    /** The size when unpacked from a zip. */
    long size();

    /** Differs whenever the content does. */
    long stamp();

    InputStream open() throws IOException;

    /** The last part of the path, in small letters. */
    default String fileName() {
        return place().substring(Math.max(place().lastIndexOf('/'), place().lastIndexOf('\\')) + 1)
                .toLowerCase(Locale.ROOT);
    }

    default TextInput text() throws IOException {
        return new TextInput(place(), open());
    }

    record OnDisk(Path file, long size, long stamp) implements SourceFile {
        static OnDisk of(Path file) throws IOException {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            return new OnDisk(
                    file,
                    facts.size(),
                    Digest.combine(facts.size(), facts.lastModifiedTime().to(TimeUnit.NANOSECONDS)));
        }

        @Override
        public String place() {
            return file.toString();
        }

        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(file);
        }
    }

    record InZip(ZipFile zip, ZipEntry entry) implements SourceFile {
        @Override
        public String place() {
            return zip.getName() + "/" + entry.getName();
        }

        @Override
        public long size() {
            return entry.getSize();
        }

        @Override
        public long stamp() {
            return Digest.combine(entry.getSize(), entry.getCrc());
        }

        /** Reads no more than the zip declared, which is what its expansion was judged by, and checks the CRC. */
        @Override
        public InputStream open() throws IOException {
            return ChecksumInputStream.builder()
                    .setInputStream(BoundedInputStream.builder()
                            .setInputStream(zip.getInputStream(entry))
                            .setMaxCount(size())
                            .get())
                    .setChecksum(new CRC32())
                    .setExpectedChecksumValue(entry.getCrc())
                    .setCountThreshold(-1)
                    .get();
        }
    }
}
