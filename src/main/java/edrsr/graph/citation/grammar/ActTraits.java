package edrsr.graph.citation.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import edrsr.graph.legislation.Act;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a few codes do otherwise than the rest, from {@code act-traits.tsv}.
 *
 * @param procedure for a penal code, the name of the code by which it is tried
 * @param hasDottedPoints whether its points are numbered like «14.1.175»
 * @param finalSections the sections that hold its final and transitional provisions
 */
public record ActTraits(@Nullable String procedure, boolean hasDottedPoints, List<String> finalSections) {
    private static final ActTraits NONE = new ActTraits(null, false, List.of());
    private static final Map<String, ActTraits> BY_NAME = read();

    public static ActTraits of(Act act) {
        return BY_NAME.getOrDefault(act.name(), NONE);
    }

    private static Map<String, ActTraits> read() {
        Map<String, ActTraits> all = new HashMap<>();
        try (InputStream in = requireNonNull(ActTraits.class.getResourceAsStream("act-traits.tsv"))) {
            for (String line :
                    new String(in.readAllBytes(), UTF_8).lines().skip(1).toList()) {
                Iterator<String> cells = List.of(line.split("\t", -1)).iterator();
                String name = cells.next();
                String procedure = cells.next();
                all.put(
                        name,
                        new ActTraits(
                                procedure.isEmpty() ? null : procedure,
                                cells.next().equals("dotted"),
                                List.of(cells.next().split(" ", -1))));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return all;
    }
}
