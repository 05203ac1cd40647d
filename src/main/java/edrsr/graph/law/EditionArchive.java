package edrsr.graph.law;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Json;
import edrsr.graph.format.input.TextInput;
import edrsr.graph.legislation.ArticleNumber;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.collections4.map.LRUMap;
import org.apache.commons.lang3.StringUtils;

/** Folders of editions, as {@code akty/ID/red/YYYYMMDD.txt}. A file is read only when an article of its act is asked for. Thread-safe. */
public final class EditionArchive {
    public static final EditionArchive NONE = new EditionArchive(List.of());

    /** A later day stands for a condition, such as the end of martial law. */
    private static final String CONDITIONAL = "3000";

    private static final int KEPT = 24;

    private final List<Path> folders;
    private final Map<Path, Edition> parsed = new LRUMap<>(KEPT);

    private EditionArchive(List<Path> folders) {
        this.folders = folders;
    }

    /** Takes the archive's own folder, or its {@code akty}. */
    public EditionArchive with(Path folder) throws IOException {
        Path acts = Files.isDirectory(folder.resolve("akty")) ? folder.resolve("akty") : folder;
        BadInputException.require(
                Disk.list(acts).stream().anyMatch(act -> Files.isDirectory(act.resolve("red"))),
                folder + " is a folder, and has no editions like akty/2341-14/red/20220630.txt.");
        return new EditionArchive(
                Stream.concat(Stream.of(acts), folders.stream()).toList());
    }

    public boolean isEmpty() {
        return folders.isEmpty();
    }

    /** Empty if there is no edition from {@code earliest} to that day. */
    Optional<Wording> of(String document, ArticleNumber number, LocalDate earliest, LocalDate day) {
        try {
            for (Path folder : folders) {
                Path act = folder.resolve(document.toLowerCase(Locale.ROOT).replace('/', '_'));
                NavigableMap<LocalDate, Path> files = editionsIn(act);
                Map.Entry<LocalDate, Path> held = files.floorEntry(day);
                Map.Entry<LocalDate, Path> next = files.higherEntry(day);
                if (held != null
                        && !held.getKey().isBefore(earliest)
                        && !read(held).articles().isEmpty()) {
                    return Optional.of(Wording.of(
                            number,
                            day,
                            read(held),
                            next == null ? null : read(next),
                            next != null ? next.getKey().minusDays(1) : reach(act, held.getKey())));
                }
            }
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The last edition of an act up to a day. */
    Optional<Edition> edition(String document, LocalDate day) throws IOException {
        for (Path folder : folders) {
            Map.Entry<LocalDate, Path> held = editionsIn(
                            folder.resolve(document.toLowerCase(Locale.ROOT).replace('/', '_')))
                    .floorEntry(day);
            if (held != null) {
                return Optional.of(read(held));
            }
        }
        return Optional.empty();
    }

    private static NavigableMap<LocalDate, Path> editionsIn(Path act) throws IOException {
        NavigableMap<LocalDate, Path> files = new TreeMap<>();
        for (Path file : Disk.list(act.resolve("red"))) {
            String name = String.valueOf(file.getFileName());
            if (name.matches("\\d{8}\\.txt") && !name.startsWith(CONDITIONAL)) {
                files.put(day(name.substring(0, 8), file), file);
            }
        }
        return files;
    }

    /** The act's card tells when it was last compared with the Rada's site, and names the editions whose text is missing. */
    private static LocalDate reach(Path act, LocalDate last) throws IOException {
        Path file = act.resolve("kartka.json");
        JsonNode card = Json.read(file, JsonNode.class).orElse(Json.MAPPER.createObjectNode());
        String checked = StringUtils.left(card.path("perevireno").asText().replace("-", ""), 8);
        LocalDate reach = checked.isEmpty() ? last : day(checked, file);
        for (JsonNode edition : card.path("redaktsii")) {
            String written = edition.path("ed").asText();
            if (!written.startsWith(CONDITIONAL)
                    && day(written, file).isAfter(last)
                    && !day(written, file).isAfter(reach)) {
                reach = day(written, file).minusDays(1);
            }
        }
        return reach.isBefore(last) ? last : reach;
    }

    private synchronized Edition read(Map.Entry<LocalDate, Path> file) throws IOException {
        Edition edition = parsed.get(file.getValue());
        if (edition == null) {
            edition = Edition.parse(file.getKey(), TextInput.read(file.getValue()));
            parsed.put(file.getValue(), edition);
        }
        return edition;
    }

    private static LocalDate day(String written, Path file) {
        try {
            return LocalDate.parse(written, DateTimeFormatter.BASIC_ISO_DATE);
        } catch (DateTimeParseException e) {
            throw new BadInputException(file + ": «" + written + "» is not a day like 20220630.", e);
        }
    }
}
