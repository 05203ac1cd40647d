package edrsr.graph.legislation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One row of a catalog file, by column name. */
record CatalogRow(Map<String, String> values) {
    private static final DateTimeFormatter DOTTED =
            DateTimeFormatter.ofPattern("d.M.uuuu").withResolverStyle(ResolverStyle.STRICT);

    /** The rows of a table that comes with the library. */
    static List<CatalogRow> resource(String name) {
        try (InputStream in = requireNonNull(CatalogRow.class.getResourceAsStream(name))) {
            List<String[]> lines = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split("\t", -1))
                    .toList();
            String[] header = lines.get(0);
            List<CatalogRow> rows = new ArrayList<>();
            for (String[] cells : lines.subList(1, lines.size())) {
                Map<String, String> values = new HashMap<>();
                for (int i = 0; i < cells.length; i++) {
                    values.put(header[i], cells[i]);
                }
                rows.add(new CatalogRow(values));
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Empty if the row has none. */
    String value(String column) {
        return Normalizer.normalize(values.getOrDefault(column, "").strip(), Normalizer.Form.NFC);
    }

    Act act() {
        String name = text("act");
        if (name == null) {
            throw new IllegalArgumentException("a row has no value in the column «act»");
        }
        try {
            return act(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("the row of «" + name + "»: " + e.getMessage(), e);
        }
    }

    List<String> names() {
        return Pattern.compile("\\|")
                .splitAsStream(value("names"))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private Act act(String name) {
        Act.Kind kind = kind();
        String number = text("number");
        Integer edition = edition();
        String radaId = text("rada_id");
        return new Act(
                edition != null ? name + "@" + edition : kind == Act.Kind.LAW && number != null ? number : name,
                kind,
                name,
                requireNonNullElse(text("title"), name),
                edition,
                number,
                radaId == null && number != null ? RadaIds.ofLaw(number) : radaId,
                date("adopted"),
                date("from"),
                date("until"),
                Numbering.parse(values.getOrDefault("articles", "")),
                true);
    }

    private Act.Kind kind() {
        String kind = requireNonNullElse(text("kind"), "law");
        return Arrays.stream(Act.Kind.values())
                .filter(known -> known.name().equalsIgnoreCase(kind))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the kind «" + kind + "» is not one of code, law, constitution and treaty"));
    }

    private @Nullable Integer edition() {
        String year = text("edition");
        if (year != null && !year.matches("\\d{4}")) {
            throw new IllegalArgumentException("the edition «" + year + "» is not a year");
        }
        return year == null ? null : Integer.valueOf(year);
    }

    @Nullable
    LocalDate date(String column) {
        String date = text(column);
        try {
            return date == null
                    ? null
                    : LocalDate.parse(date, date.contains(".") ? DOTTED : DateTimeFormatter.ISO_LOCAL_DATE);
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException("«" + date + "» in «" + column + "» is not a date like 2024-12-31", e);
        }
    }

    private @Nullable String text(String column) {
        String value = value(column);
        return value.isEmpty() ? null : value;
    }
}
