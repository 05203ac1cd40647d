package edrsr.graph.register.file;

import edrsr.graph.error.BadInputException;
import edrsr.graph.input.TextInput;
import edrsr.graph.storage.Disk;
import edrsr.graph.storage.Workspace;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The files at a path: the file itself, or all under a folder or in a zip, in order of their names. */
public final class FileListing implements Closeable {
    /** Court texts pack about five to one, and RTF up to fifty. */
    private static final int LARGEST_EXPANSION = 1000;

    /** In bytes. A small entry may pack as well as it likes. */
    private static final int HARMLESS_SIZE = 1 << 20;

    private final List<ZipFile> zips = new ArrayList<>();

    /** Hidden files and folders, such as a Mac leaves in a zip, are no members. */
    public List<SourceFile> at(Path path) throws IOException {
        if (!Files.exists(path)) {
            throw new BadInputException("There is no file or folder " + path + ". Check the path.");
        }
        if (!Files.isDirectory(path)) {
            return path.toString().toLowerCase(Locale.ROOT).endsWith(".zip")
                    ? inZip(path)
                    : List.of(SourceFile.OnDisk.of(path));
        }
        List<SourceFile> members = new ArrayList<>();
        for (Path child : Disk.list(path)) {
            if (!isHidden(String.valueOf(child.getFileName())) && !Workspace.exists(child)) {
                members.addAll(at(child));
            }
        }
        return members;
    }

    @Override
    public void close() throws IOException {
        for (ZipFile zip : zips) {
            zip.close();
        }
    }

    private List<SourceFile> inZip(Path file) throws IOException {
        ZipFile zip;
        try {
            // Names that are not marked as UTF-8 come from Windows, which packs Cyrillic in the DOS code page.
            zip = new ZipFile(file.toFile(), Charset.forName("IBM866"));
        } catch (ZipException e) {
            throw TextInput.unreadable(file.toString(), e);
        }
        zips.add(zip);
        long unpacked = zip.stream()
                .mapToLong(ZipEntry::getSize)
                .filter(size -> size > HARMLESS_SIZE)
                .sum();
        if (unpacked / LARGEST_EXPANSION > Files.size(file)) {
            throw new BadInputException(file + " unpacks to more than " + LARGEST_EXPANSION
                    + " times its size, which no texts do. Unpack it yourself if you trust it.");
        }
        return zip.stream()
                .filter(entry -> !entry.isDirectory()
                        && Arrays.stream(entry.getName().split("/", -1)).noneMatch(FileListing::isHidden))
                .sorted(Comparator.comparing(ZipEntry::getName))
                .<SourceFile>map(entry -> new SourceFile.InZip(zip, entry))
                .toList();
    }

    private static boolean isHidden(String name) {
        return (name.startsWith(".") && name.length() > 2)
                || name.equals("__MACOSX")
                || name.equalsIgnoreCase("Thumbs.db")
                || name.equalsIgnoreCase("desktop.ini");
    }
}
