package edrsr.graph.format.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import edrsr.graph.base.error.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ChecksumInputStream;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;

/** The entries of a zip, read with its limits. Thread-safe. */
public final class Zip {
    /** In bytes, the largest XML part of a document, and the largest table of a workbook's strings. */
    private static final int LARGEST_PART = 256 << 20;

    private static final String OPEN_DOCUMENT = "application/vnd.oasis.opendocument.";

    private final String name;
    private final ZipFile file;

    Zip(String name, FileChannel channel) throws IOException {
        this.name = name;
        // Names that are not marked as UTF-8 come from Windows, which packs Cyrillic in the DOS code page.
        this.file = ZipFile.builder()
                .setSeekableByteChannel(channel)
                .setCharset("IBM866")
                .setIgnoreLocalFileHeader(true)
                .get();
        ScratchFiles.requireModest(
                name,
                entries().stream()
                        .mapToLong(ZipArchiveEntry::getSize)
                        .filter(size -> size > ScratchFiles.HARMLESS_SIZE)
                        .sum(),
                channel.size());
    }

    /** The files, without the folders. */
    public List<ZipArchiveEntry> entries() {
        return Collections.list(file.getEntries()).stream()
                .filter(entry -> !entry.isDirectory())
                .toList();
    }

    /** Reads no more than the zip declared, which is what its expansion was judged by, and checks the CRC. */
    public synchronized InputStream open(ZipArchiveEntry entry) throws IOException {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new BadInputException(name + " is protected by a password. Unpack it first.");
        }
        return ChecksumInputStream.builder()
                .setInputStream(BoundedInputStream.builder()
                        .setInputStream(file.getInputStream(entry))
                        .setMaxCount(entry.getSize())
                        .get())
                .setChecksum(new CRC32())
                .setExpectedChecksumValue(entry.getCrc())
                .setCountThreshold(-1)
                .get();
    }

    /** One part of a document, if it has it. */
    public Optional<InputStream> part(String path) throws IOException {
        ZipArchiveEntry entry = file.getEntry(path);
        return entry == null ? Optional.empty() : Optional.of(openPart(entry));
    }

    /** The parts of a Word document or an Excel workbook. The caller need not close it. */
    public OPCPackage office() throws IOException {
        try {
            return OPCPackage.open(new ZipFileZipEntrySource(file) {
                @Override
                public InputStream getInputStream(ZipArchiveEntry entry) throws IOException {
                    // A sheet is streamed, so its size costs no memory.
                    return entry.getName().startsWith("xl/worksheets/") ? open(entry) : openPart(entry);
                }
            });
        } catch (InvalidFormatException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    FileKind kind() throws IOException {
        if (file.getEntry("[Content_Types].xml") != null) {
            List<String> names =
                    entries().stream().map(ZipArchiveEntry::getName).toList();
            return names.stream().anyMatch(part -> part.startsWith("word/"))
                    ? FileKind.DOCX
                    : names.contains("xl/workbook.xml") ? FileKind.XLSX : FileKind.OTHER_OFFICE;
        }
        try (InputStream in = part("mimetype").orElseGet(InputStream::nullInputStream)) {
            String type = new String(in.readNBytes(100), UTF_8);
            if (type.startsWith(OPEN_DOCUMENT + "text")) {
                return FileKind.ODT;
            }
            return type.startsWith(OPEN_DOCUMENT + "spreadsheet")
                    ? FileKind.ODS
                    : type.startsWith(OPEN_DOCUMENT) || type.contains("epub") ? FileKind.OTHER_OFFICE : FileKind.ZIP;
        }
    }

    private InputStream openPart(ZipArchiveEntry entry) throws IOException {
        if (entry.getSize() > LARGEST_PART) {
            throw new BadInputException(name + " has a part that unpacks to more than the limit of "
                    + (LARGEST_PART >> 20) + " MiB. Split it, or save it as text or CSV.");
        }
        return open(entry);
    }
}
