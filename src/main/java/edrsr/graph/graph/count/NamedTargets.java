package edrsr.graph.graph.count;

import static java.util.Objects.requireNonNull;

import edrsr.graph.extract.Target;
import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.schema.Nodes;
import edrsr.graph.schema.TargetType;
import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Numbers and counts the targets of every type that is declared with {@link Nodes.Named}. It holds all their names. */
public final class NamedTargets {
    private final Map<Nodes.Named, NavigableSet<String>> seen = new HashMap<>();
    private final Map<Nodes.Named, Map<String, Integer>> ids = new HashMap<>();
    private final Object2LongOpenHashMap<Target> citedBy = new Object2LongOpenHashMap<>();

    public void see(List<Target> targets) {
        for (Target target : targets) {
            if (target.type().edge().to() instanceof Nodes.Named table) {
                seen.computeIfAbsent(table, t -> new TreeSet<>()).add(target.label());
            }
        }
    }

    /** After all targets were seen, gives ids: first to the declared names, then to the others in order. */
    public void settle() {
        seen.forEach((table, names) -> {
            Map<String, Integer> own = new HashMap<>();
            Stream.concat(table.firstNames().stream(), names.stream())
                    .forEach(name -> own.putIfAbsent(name, own.size()));
            ids.put(table, own);
        });
    }

    public int id(Target target) {
        return requireNonNull(requireNonNull(ids.get(tableOf(target))).get(target.label()));
    }

    public void add(ShardBatch.Decision decision) {
        for (Target target : decision.row().targets()) {
            if (target.type().family() == TargetType.Family.NAMED) {
                citedBy.addTo(target, 1);
            }
        }
    }

    public void write(CsvFiles files) throws IOException {
        for (Target target : citedBy.keySet().stream()
                .sorted(Comparator.comparingInt(this::id))
                .toList()) {
            Nodes.Named table = tableOf(target);
            CsvLines line = new CsvLines(table);
            line.set(table.id, id(target))
                    .set(table.name, target.label())
                    .set(table.citedBy, citedBy.getLong(target))
                    .end();
            files.append(line);
        }
    }

    private static Nodes.Named tableOf(Target target) {
        if (target.type().edge().to() instanceof Nodes.Named table) {
            return table;
        }
        throw new IllegalArgumentException(target.type().label() + " is not declared with named nodes");
    }
}
