package edrsr.graph.graph.count;

import static edrsr.graph.schema.Schema.CITES;

import edrsr.graph.authority.Authority;
import edrsr.graph.embed.Parts;
import edrsr.graph.extract.Use;
import edrsr.graph.graph.csv.CsvLines;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * How one decision uses one article.
 *
 * <p>The last cell of its line in {@code cites.csv} has each {@link Use} as «part|point|role|count», with semicolons between them and
 * slashes in the place of commas. The cell is empty where the line's other cells say as much.
 */
public final class Usage {
    /** A row of {@code mentions.parquet}, in which what is unknown is empty. */
    public record Mentions(String part, String point, String role, int count) {}

    /** The parts in their order, and the mentions of each. */
    final List<String> parts = new ArrayList<>(1);

    final IntList ofParts = new IntArrayList(1);

    Authority.@Nullable Role role;
    private final List<Use> uses = new ArrayList<>(2);

    void add(Use use) {
        uses.add(use);
        role = ObjectUtils.min(role, use.role());
        List<String> named = Parts.each(use.part());
        for (int i = 0; i < named.size(); i++) {
            int place = Collections.binarySearch(parts, named.get(i), Parts.IN_ORDER);
            if (place < 0) {
                parts.add(-place - 1, named.get(i));
                ofParts.add(-place - 1, use.count());
            } else {
                ofParts.set(place, ofParts.getInt(place) + use.count());
            }
        }
    }

    void describe(CsvLines line, int mentions) {
        if (!parts.isEmpty()) {
            describeParts(line);
        }
        line.set(CITES.role, role == null ? null : role.label());
        Use first = uses.get(0);
        if (first.count() < mentions
                || first.point() != null
                || (first.part() != null && !StringUtils.isNumeric(first.part()))) {
            line.set(CITES.mentions, written());
        }
    }

    private void describeParts(CsvLines line) {
        LongList numbers = new LongArrayList(parts.size());
        List<String> others = new ArrayList<>(0);
        for (String part : parts) {
            if (StringUtils.isNumeric(part)) {
                numbers.add(Long.parseLong(part));
            } else {
                others.add(part);
            }
        }
        line.set(CITES.parts, numbers).set(CITES.otherParts, others);
    }

    /** All mentions of a line, from its cells. */
    public static List<Mentions> read(int count, String parts, String role, String last) {
        if (last.isEmpty()) {
            return List.of(new Mentions(parts, "", role, count));
        }
        List<Mentions> all = new ArrayList<>();
        for (String use : last.replace('/', ',').split(";", -1)) {
            String[] fields = use.split("\\|", -1);
            all.add(new Mentions(fields[0], fields[1], fields[2], Integer.parseInt(fields[3])));
        }
        int plain = count - all.stream().mapToInt(Mentions::count).sum();
        if (plain > 0) {
            all.add(new Mentions("", "", "", plain));
        }
        return all;
    }

    private String written() {
        StringBuilder cell = new StringBuilder();
        for (Use use : uses) {
            cell.append(cell.isEmpty() ? "" : ";")
                    .append(Objects.toString(use.part(), ""))
                    .append('|')
                    .append(Objects.toString(use.point(), ""))
                    .append('|')
                    .append(use.role() == null ? "" : use.role().label())
                    .append('|')
                    .append(use.count());
        }
        return cell.toString().replace(',', '/');
    }
}
