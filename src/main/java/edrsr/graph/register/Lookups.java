package edrsr.graph.register;

import edrsr.graph.input.TableInput;
import edrsr.graph.input.TextInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Names for what decisions refer to by code. Either map may be empty.
 *
 * @param articleTitles by {@link #titleKey}, for the current edition of each act
 */
public record Lookups(Map<Integer, String> courts, Map<String, String> articleTitles) {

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
        return new Lookups(courts, titles);
    }
}
