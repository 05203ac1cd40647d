package edrsr.graph.register.file;

import static java.util.Objects.requireNonNullElse;

import edrsr.graph.format.input.TableInput;
import edrsr.graph.register.Columns;
import edrsr.graph.register.CourtTable;
import edrsr.graph.register.Field;
import edrsr.graph.register.Lookups;
import edrsr.graph.register.RecordFields;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The files of the open-data dump: metadata in {@code documents.csv}, and look-ups. It has no texts. */
final class Dump {
    private static final Pattern NAME = Pattern.compile(
            "(documents|courts|regions|instances|justice_kinds|judgment_forms|cause_categories)(_\\d{4})?\\.([ct]sv|xlsx)");

    private final List<SourceFile> documentFiles = new ArrayList<>();
    private final List<SourceFile> courtFiles = new ArrayList<>();
    private final List<SourceFile> regionFiles = new ArrayList<>();

    static boolean hasNameOf(SourceFile member) {
        return NAME.matcher(member.fileName()).matches() || member.fileName().endsWith(FileSource.OWN_COURTS);
    }

    /** Takes one of the dump's files. The graph has no use for the look-ups other than courts and regions. */
    void take(SourceFile member) {
        if (member.fileName().startsWith("documents")) {
            documentFiles.add(member);
        } else if (member.fileName().contains("courts")) {
            courtFiles.add(member);
        } else if (member.fileName().startsWith("regions")) {
            regionFiles.add(member);
        }
    }

    Lookups lookups() throws IOException {
        CourtTable courts = new CourtTable();
        for (SourceFile file : courtFiles) {
            for (Map<String, String> row : TableInput.read(file.text(), "court_code", "name")) {
                courts.addCourt(
                        row.getOrDefault("court_code", ""),
                        row.getOrDefault("name", ""),
                        row.getOrDefault("instance_code", ""),
                        row.getOrDefault("region_code", ""));
            }
        }
        for (SourceFile file : regionFiles) {
            for (Map<String, String> row : TableInput.read(file.text(), "region_code", "name")) {
                courts.addRegion(row.getOrDefault("region_code", ""), row.getOrDefault("name", ""));
            }
        }
        return courts.with(Map.of());
    }

    /** The latest metadata of the files with these names, which are ids or the hashes in {@code doc_url}. */
    Map<String, RecordFields> metadataOf(Set<String> names) throws IOException {
        Columns columns = new Columns(Map.of());
        Map<String, RecordFields> found = new HashMap<>();
        for (SourceFile file : documentFiles) {
            try (TableInput table =
                    new TableInput(file.text(), header -> header.contains("doc_id"), "the column doc_id")) {
                Map<Field, Integer> indexes = columns.in(table.columns());
                for (TableInput.Row row = table.next(); row != null; row = table.next()) {
                    table.requireSound(row);
                    RecordFields values = RecordFields.of(row.cells(), indexes);
                    String url = requireNonNullElse(values.get(Field.DOC_URL), "");
                    values.set(Field.DOC_URL, null);
                    String id = requireNonNullElse(values.get(Field.DOC_ID), "");
                    for (String name : List.of(
                            id,
                            // A data frame saves 123 as 123.0.
                            Long.toString(RecordFields.whole(id)),
                            stem(url.substring(url.lastIndexOf('/') + 1)))) {
                        if (names.contains(name)) {
                            found.merge(name, values, RecordFields::later);
                        }
                    }
                }
            }
        }
        return found;
    }

    /** A file's name without its ending. */
    static String stem(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).replaceFirst("\\.[a-z]+(\\.gz)?$", "");
    }
}
