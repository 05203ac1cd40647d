package edrsr.graph.answer.export;

import static java.util.stream.Collectors.toMap;

import edrsr.graph.base.storage.Installation;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** English names of acts. A law goes by its number, since no title of one is translated here. */
final class EnglishNames {
    private static final Map<String, String> BY_NAME = Installation.resource(EnglishNames.class, "english-names.tsv")
            .lines()
            .skip(1)
            .map(line -> line.split("\t", -1))
            .collect(toMap(cells -> cells[0], cells -> cells[1]));

    private EnglishNames() {}

    static String of(String name, @Nullable String number, @Nullable Integer edition) {
        String english = BY_NAME.getOrDefault(name, number != null ? "Law No. " + number : "«" + name + "»");
        return edition == null ? english : english + " (" + edition + ")";
    }
}
