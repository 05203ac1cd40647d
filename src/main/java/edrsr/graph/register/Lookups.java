package edrsr.graph.register;

import edrsr.graph.citation.grammar.CourtRule;
import edrsr.graph.format.input.TableInput;
import edrsr.graph.format.input.TextInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Names for what decisions refer to by code. Any map may be empty.
 *
 * @param regions the name of each court's region
 * @param articleTitles by {@link #titleKey}, for the current edition of each act
 */
public record Lookups(
        Map<Integer, String> courts,
        Map<Integer, Integer> instances,
        Map<Integer, String> regions,
        Map<String, String> articleTitles) {

    /** The Code of Administrative Offences is also kept as two documents, under ids of their own. */
    public static String titleKey(String radaId, String article) {
        return radaId.toLowerCase(Locale.ROOT).replaceFirst("^8073[12]-10$", "8073-10") + " " + article.strip();
    }

    /** These look-ups with the titles from a file that has the columns {@code rada_id}, {@code article} and {@code title}. */
    public Lookups withTitles(Path file) throws IOException {
        Map<String, String> titles = new HashMap<>(articleTitles);
        for (Map<String, String> row : TableInput.read(TextInput.open(file), "rada_id", "article", "title")) {
            String title = row.getOrDefault("title", "");
            if (!title.isEmpty()) {
                titles.put(titleKey(row.getOrDefault("rada_id", ""), row.getOrDefault("article", "")), title);
            }
        }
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
