package edrsr.graph.register.file;

import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.storage.Digest;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.format.document.Document;
import edrsr.graph.format.input.Content;
import edrsr.graph.format.input.FileKind;
import edrsr.graph.format.input.Sheet;
import edrsr.graph.format.input.Slice;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.apache.commons.io.IOUtils;

/** The files at a path, in order of their names. Folders, zips, tars and workbooks give way to what they hold. */
final class FileListing implements Closeable {
    /** How deep archives may lie in each other. */
    private static final int DEEPEST = 3;

    private static final Pattern DOCUMENT = Pattern.compile("(?s).*\\.(" + Document.ENDINGS + ")");

    private final List<Closeable> open = new ArrayList<>();

    /** Whether its name is that of one document. Such a file is not opened to be listed, since there may be millions. */
    static boolean hasNameOfDocument(SourceFile file) {
        return DOCUMENT.matcher(file.fileName()).matches();
    }

    List<SourceFile> at(Path path) throws IOException {
        if (!Files.exists(path)) {
            throw new BadInputException("There is no file or folder " + path + ". Check the path.");
        }
        return Files.isDirectory(path) ? under(path) : in(SourceFile.of(path));
    }

    /** The file itself, or what it holds. */
    List<SourceFile> in(SourceFile file) throws IOException {
        if (file instanceof SourceFile.Piped piped) {
            open.add(piped.content());
        }
        return in(file, 0);
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(open.toArray(new Closeable[0]));
    }

    private List<SourceFile> under(Path folder) throws IOException {
        List<SourceFile> members = new ArrayList<>();
        for (Path child : Disk.list(folder)) {
            if (!isHidden(String.valueOf(child.getFileName())) && !Workspace.exists(child)) {
                members.addAll(Files.isDirectory(child) ? under(child) : member(SourceFile.of(child), 0));
            }
        }
        return members;
    }

    List<SourceFile> member(SourceFile file, int depth) throws IOException {
        return hasNameOfDocument(file) ? List.of(file) : in(file, depth);
    }

    private List<SourceFile> in(SourceFile file, int depth) throws IOException {
        FileKind kind = file.look(Content::kind);
        if (kind == FileKind.TEXT && file.fileName().matches("(?s).*\\.(zip|tar|tgz|xlsx|parquet)")) {
            throw new BadInputException(
                    file.place() + " cannot be read: it is " + (file.size() == 0 ? "empty" : "a plain text")
                            + ", whatever its name says. Fetch it again, or rename it.");
        }
        if (kind != FileKind.ZIP && kind != FileKind.TAR && kind != FileKind.XLSX) {
            return List.of(file);
        }
        BadInputException.require(
                depth < DEEPEST, file.place() + " lies in " + DEEPEST + " other archives. Unpack them first.");
        Content archive = file.open();
        open.add(archive);
        if (kind == FileKind.XLSX) {
            return sheets(archive, file.stamp());
        }
        List<SourceFile> members = new ArrayList<>();
        for (SourceFile inside : (kind == FileKind.ZIP ? inZip(archive) : inTar(archive))
                .stream().sorted(Comparator.comparing(SourceFile::place)).toList()) {
            if (Arrays.stream(inside.place().substring(archive.name().length()).split("/", -1))
                    .noneMatch(FileListing::isHidden)) {
                members.addAll(member(inside, depth + 1));
            }
        }
        return members;
    }

    private static List<SourceFile> inZip(Content archive) {
        return archive.zip().entries().stream()
                .<SourceFile>map(entry -> new SourceFile.InZip(archive, entry))
                .toList();
    }

    /** A tar has no checksum of a file's content, so each is read for its stamp. */
    private List<SourceFile> inTar(Content archive) throws IOException {
        FileChannel channel = archive.channel();
        List<SourceFile> members = new ArrayList<>();
        try {
            TarFile tar = new TarFile(channel);
            open.add(tar);
            for (TarArchiveEntry entry : tar.getEntries()) {
                String place = archive.name() + "/" + entry.getName().replaceFirst("^\\./", "");
                BadInputException.require(
                        !entry.isSparse(), place + " is stored as a sparse file. Unpack the archive first.");
                // A hard link is a second name of a file that the archive has.
                if (entry.isFile() && !entry.isLink() && !entry.isSymbolicLink()) {
                    members.add(new SourceFile.Stretch(
                            place, channel, entry.getDataOffset(), entry.getSize(), stampOf(channel, entry)));
                }
            }
        } catch (IOException e) {
            throw Content.unreadable(archive.name(), e);
        }
        return members;
    }

    private static long stampOf(FileChannel channel, TarArchiveEntry entry) throws IOException {
        try (CheckedInputStream in =
                new CheckedInputStream(new Slice(channel, entry.getDataOffset(), entry.getSize()), new CRC32C())) {
            in.transferTo(OutputStream.nullOutputStream());
            return Digest.combine(entry.getSize(), in.getChecksum().getValue());
        }
    }

    private List<SourceFile> sheets(Content workbook, long stamp) throws IOException {
        List<Sheet> sheets = Sheet.of(workbook);
        open.addAll(sheets);
        List<SourceFile> members = new ArrayList<>();
        for (Sheet sheet : sheets) {
            members.add(new SourceFile.Stretch(
                    sheets.size() == 1 ? workbook.name() : workbook.name() + "/" + sheet.name(),
                    sheet.csv(),
                    0,
                    sheet.csv().size(),
                    stamp));
        }
        return members;
    }

    /**
     * What a Mac, Windows, Word or Spark leaves beside the files. As in Spark, that is every «_name» with no «=», unless it is that of a document.
     *
     * @throws BadInputException for the log of a table whose files also hold its deleted rows
     */
    static boolean isHidden(String name) {
        String format = name.equals("_delta_log")
                ? "a Delta"
                : name.equals(".hoodie") ? "a Hudi" : name.endsWith(".metadata.json") ? "an Iceberg" : null;
        BadInputException.require(
                format == null,
                "The source has " + name + ", so it is " + format
                        + " table, whose files also hold deleted and replaced rows. Write its current rows as plain Parquet, and give that.");
        return (name.startsWith("_")
                        && !name.contains("=")
                        && !DOCUMENT.matcher(name.toLowerCase(Locale.ROOT)).matches())
                || (name.startsWith(".") && name.length() > 2)
                || name.startsWith("~$")
                || name.matches("(?i)Thumbs\\.db|desktop\\.ini");
    }
}
