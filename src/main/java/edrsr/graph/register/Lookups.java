package edrsr.graph.register;

import edrsr.graph.citation.grammar.CourtRule;
import edrsr.graph.format.input.TableInput;
import edrsr.graph.format.input.TextInput;
import edrsr.graph.law.LawRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Names for what decisions refer to by code. Any map may be empty.
 *
 * @param regions the name of each court's region
 * @param articleTitles by {@link LawRecord#titleKey}, for the current edition of each act
 */
public record Lookups(
        Map<Integer, String> courts,
        Map<Integer, Integer> instances,
        Map<Integer, String> regions,
        Map<String, String> articleTitles) {

    /** These look-ups with the titles from a file that has the columns {@code rada_id}, {@code article} and {@code title}. */
    public Lookups withTitles(Path file) throws IOException {
        Map<String, String> titles = new HashMap<>(articleTitles);
        titles.putAll(LawRecord.titlesIn(TableInput.read(TextInput.open(file), "rada_id", "article", "title")));
        return new Lookups(courts, instances, regions, titles);
    }

    /** A court's instance by the register's code, from its table or else from its name; null if neither tells. */
    public @Nullable Integer instanceOf(int court) {
        int instance = instances.containsKey(court)
                ? instances.get(court)
                : CourtRule.instanceOf(courts.getOrDefault(court, ""));
        return instance == 0 ? null : instance;
    }
}
