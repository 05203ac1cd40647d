package edrsr.graph.register;

import static java.util.stream.Collectors.toSet;

import edrsr.graph.base.error.BadInputException;
import edrsr.graph.format.input.TableInput;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Which column holds which field: the one that the operator mapped, else the register's name, else a common one. */
public final class Columns {
    public static final String REQUIRED = "the columns doc_id and full_text (map others with --column full_text=NAME)";

    /** A field, and how good a name is for it: 0 is best. */
    public record Choice(Field field, int rank) {}

    private final Map<String, Choice> byName = new HashMap<>();
    private final Map<String, String> mapped;

    public Columns(Map<String, String> mapped) {
        this.mapped = mapped;
        List<String> known = Arrays.stream(Field.values()).map(Field::column).toList();
        for (String name : mapped.keySet()) {
            if (!known.contains(name)) {
                throw new BadInputException(
                        "--column " + name + "=… names no field. The fields are " + String.join(", ", known) + ".");
            }
        }
        for (Field field : Field.values()) {
            // The usual names stay behind a mapped one, for the table beside that has not been renamed.
            int rank = mapped.containsKey(field.column()) ? 1 : 0;
            byName.put(field.column(), new Choice(field, rank));
            for (String name : field.otherNames()) {
                byName.put(name, new Choice(field, ++rank));
            }
        }
        mapped.forEach((field, column) ->
                byName.put(TableInput.plain(column), new Choice(Field.values()[known.indexOf(field)], 0)));
    }

    public @Nullable Choice choice(String name) {
        Choice exact = byName.get(name);
        return exact != null ? exact : byName.get(TableInput.plain(name));
    }

    /** The index of each field that these names have. */
    public Map<Field, Integer> in(List<String> names) {
        Map<Field, Integer> indexes = new EnumMap<>(Field.class);
        Map<Field, Integer> ranks = new EnumMap<>(Field.class);
        for (int i = 0; i < names.size(); i++) {
            Choice choice = choice(names.get(i));
            if (choice != null && choice.rank() < ranks.getOrDefault(choice.field(), Integer.MAX_VALUE)) {
                ranks.put(choice.field(), choice.rank());
                indexes.put(choice.field(), i);
            }
        }
        return indexes;
    }

    public boolean holdDecisions(List<String> names) {
        return in(names).keySet().containsAll(List.of(Field.DOC_ID, Field.FULL_TEXT));
    }

    /** Refuses a mapping to a column that is not there, which would otherwise leave its field empty without a word. */
    public void requireMapped(Collection<String> names, String where) {
        Set<String> present = names.stream().map(TableInput::plain).collect(toSet());
        mapped.forEach((field, column) -> {
            if (!present.contains(TableInput.plain(column))) {
                throw new BadInputException(where + " has no column «" + column + "» for --column " + field + "="
                        + column + ". Its columns are " + String.join(", ", names) + ".");
            }
        });
    }

    /** The warning for a table with these columns, if none of them dates its decisions. */
    public Optional<String> lackOfDates(List<String> names, String where) {
        Set<Field> fields = in(names).keySet();
        return fields.contains(Field.ADJUDICATION_DATE) || fields.contains(Field.ADJ_YEAR)
                ? Optional.empty()
                : Optional.of(where + " has no column of dates, so the newest editions are assumed. Its columns are "
                        + StringUtils.abbreviate(String.join(", ", names), 200)
                        + ". Name one with --column adjudication_date=NAME.");
    }
}
