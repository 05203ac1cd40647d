package edrsr.graph.pipeline;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.format.input.Days;
import edrsr.graph.format.input.TableInput;
import edrsr.graph.format.input.TextInput;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.law.Departures;
import edrsr.graph.law.EditionArchive;
import edrsr.graph.law.LawRecord;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.legislation.HistoryRows;
import edrsr.graph.legislation.RadaFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The catalog with the operator's additions: tables of acts, histories and titles of articles, departures, the Rada's open data, and folders of editions. Each file is
 * told by its content.
 *
 */
public record CatalogFile(LawRecord law) {
    /** The share of the lines of the Rada's file that may be unreadable, as a title with a line break makes two. */
    private static final double MOST_UNREADABLE = 0.01;

    private static final Pattern DATE_COLUMN = Pattern.compile("adopted|from|until|.*_(on|adopted)");

    /** Without files it is the standard catalog. */
    public static CatalogFile read(List<Path> files, Console console) throws IOException {

        Catalog catalog = Catalog.standard();
        RadaFiles rada = null;
        Map<Path, List<Map<String, String>>> histories = new LinkedHashMap<>();
        EditionArchive editions = EditionArchive.NONE;
        Map<String, String> titles = new HashMap<>();
        Departures departures = Departures.BUILT_IN;
        for (Path file : files) {
            if (Files.isDirectory(file)) {
                editions = editions.with(file);
                continue;
            }
            try (TextInput input = TextInput.open(file)) {
                if (input.head().lines().limit(1).anyMatch(line -> inAnyForm(line, RadaFiles::isLineOf))) {
                    rada = rada != null ? rada : new RadaFiles();
                    readRada(input, rada, console);

                    continue;
                }
                if (TableInput.hasHeader(input.head(), HistoryRows::areColumnsOf)) {
                    histories.put(file, withPlainDates(TableInput.read(input, "article")));
                } else if (TableInput.hasHeader(input.head(), Departures::areColumnsOf)) {
                    departures = departures.with(TableInput.read(input, "case", "date"));
                } else if (TableInput.hasHeader(
                        input.head(), columns -> columns.containsAll(List.of("rada_id", "article", "title")))) {
                    titles.putAll(LawRecord.titlesIn(TableInput.read(input, "rada_id", "article", "title")));
                } else {
                    catalog = catalog.with(withPlainDates(TableInput.read(input, "act")));
                }
            } catch (IllegalArgumentException e) {
                throw new BadInputException(file + ", " + e.getMessage() + ".", e);
            }
        }
        catalog = rada == null ? catalog : rada.addTo(catalog);
        for (Map.Entry<Path, List<Map<String, String>>> history : histories.entrySet()) {
            catalog = withHistory(catalog, history.getKey(), history.getValue(), console);
        }
        return new CatalogFile(new LawRecord(catalog, editions, titles, departures));
    }

    public Catalog catalog() {
        return law.catalog();
    }

    static CatalogFile of(Manifest.Settings settings, Console console) throws IOException {
        return read(settings.catalogFiles(), console);
    }

    /** The files that a workspace was extracted with; none if there is no workspace or extraction. */
    public static List<Path> filesOf(Path workspace) throws IOException {
        return settingsOf(workspace).catalogFiles();
    }

    /** Its table of titles, if that is still there. The graph has the titles of what the corpus cites. */
    public static Optional<Path> titlesOf(Path workspace) throws IOException {
        return Optional.ofNullable(settingsOf(workspace).titles()).map(Path::of).filter(Files::exists);
    }

    private static Manifest.Settings settingsOf(Path workspace) throws IOException {
        Optional<Manifest> last =
                Workspace.exists(workspace) ? Manifest.of(Workspace.open(workspace)) : Optional.empty();
        return last.map(Manifest::settings).orElse(Manifest.Settings.DEFAULT);
    }

    public CitationFinder finder() {
        return catalog().equals(Catalog.standard()) ? CitationFinder.standard() : new CitationFinder(catalog());
    }

    /** The rows with their dates in the one form that the library reads. What is no date is left for it to name. */
    private static List<Map<String, String>> withPlainDates(List<Map<String, String>> rows) {
        for (Map<String, String> row : rows) {
            row.replaceAll((column, value) -> {
                try {
                    return !value.isEmpty() && DATE_COLUMN.matcher(column).matches()
                            ? Days.parse(value).toString()
                            : value;
                } catch (IllegalArgumentException e) {
                    return value;
                }
            });
        }
        return rows;
    }

    private static void readRada(TextInput input, RadaFiles rada, Console console) throws IOException {
        long lines = 0;
        long unreadable = 0;
        long first = 0;
        BufferedReader reader = new BufferedReader(input.reader());
        for (String line = reader.readLine(); line != null; line = reader.readLine()) {
            lines++;
            if (!line.isBlank() && !inAnyForm(line, rada::add) && unreadable++ == 0) {
                first = lines;
            }
        }
        String fault = input.name() + " has " + Numbers.count(unreadable, "line")
                + " with neither a card nor an event, the first at line " + first + ".";
        BadInputException.require(unreadable <= 1 + MOST_UNREADABLE * lines, fault + " Fetch it again.");
        if (unreadable > 0) {
            console.warn(fault + " They are left out.");
        }
    }

    /** As the Rada wrote it, or as a spreadsheet saved it again. */
    private static boolean inAnyForm(String line, Predicate<String> takes) {
        return takes.test(line) || TableInput.withTabs(line).stream().anyMatch(takes);
    }

    private static Catalog withHistory(Catalog catalog, Path file, List<Map<String, String>> rows, Console console) {
        try {
            HistoryRows added = HistoryRows.add(catalog, rows);
            if (added.unknownActs() > 0) {
                console.warn(file + " has " + Numbers.count(added.unknownActs(), "row")
                        + " of acts that the catalog lacks. They are left out.");
            }
            return added.catalog();
        } catch (IllegalArgumentException e) {
            throw new BadInputException(file + ", " + e.getMessage() + ".", e);
        }
    }
}
