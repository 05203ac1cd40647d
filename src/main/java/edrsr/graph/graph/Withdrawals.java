package edrsr.graph.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.extract.SeenIds;
import edrsr.graph.format.output.RowWriter;
import edrsr.graph.graph.count.ShardAccount;
import edrsr.graph.graph.csv.LineReader;
import edrsr.graph.graph.csv.Manifest;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The decisions of the last extraction that the source no longer gives with a text.
 *
 * @param unusual in words, each file or partition that has lost more than an ordinary night does; or each that has lost any, if the whole has lost more
 */
public record Withdrawals(long count, List<String> unusual) {
    /** So many are always ordinary. */
    private static final int HANDFUL = 10;

    private static final int SHOWN = 5;

    /** Of so many decisions, how many a night may lose: their square root, which is 11,400 for the whole register. */
    static long ordinary(long decisions) {
        return Math.max(HANDFUL, (long) Math.sqrt((double) decisions));
    }

    /**
     * Finds them, and lists them in a file.
     *
     * @param decisions the last extraction's file of them, or null if it is damaged, and they can only be counted
     * @param shards the accounts of its lines, or none if those were not kept
     */
    static Withdrawals of(Manifest last, @Nullable Path decisions, List<ShardAccount> shards, SeenIds now, Path list)
            throws IOException {
        Map<String, Long> had = new LinkedHashMap<>();
        Map<String, Long> lost = new HashMap<>();
        shards.forEach(shard -> had.merge(shard.part(), shard.loaded(), Long::sum));
        try (Writer out = new OutputStreamWriter(Disk.create(list), UTF_8);
                LineReader lines = new LineReader(
                        decisions == null ? InputStream.nullInputStream() : Files.newInputStream(decisions))) {
            RowWriter rows = RowWriter.Format.CSV.open(List.of("doc_id", "from"), out);
            Iterator<ShardAccount> rest = shards.iterator();
            String part = last.recipe().source();
            for (long left = 0; lines.hasLine(); lines.pass(), left--) {
                while (left == 0 && rest.hasNext()) {
                    ShardAccount shard = rest.next();
                    part = shard.part();
                    left = shard.loaded();
                }
                if (!now.has(lines.id())) {
                    rows.write(List.of(lines.id(), part));
                    lost.merge(part, 1L, Long::sum);
                }
            }
            rows.close();
        }
        long count = decisions == null
                ? Math.max(0, last.loaded() - now.count())
                : lost.values().stream().mapToLong(Long::longValue).sum();
        boolean isMany = count > ordinary(last.loaded());
        List<String> unusual = had.keySet().stream()
                .filter(part -> lost.getOrDefault(part, 0L) > (isMany ? 0 : ordinary(had.getOrDefault(part, 0L))))
                .sorted(Comparator.comparingLong(part -> -lost.getOrDefault(part, 0L)))
                .map(part -> part + " has lost " + Numbers.count(lost.getOrDefault(part, 0L)) + " of "
                        + Numbers.count(had.getOrDefault(part, 0L)))
                .toList();
        return new Withdrawals(
                count, unusual.isEmpty() && isMany ? List.of(last.recipe().source() + " has lost them") : unusual);
    }

    public boolean isOrdinary() {
        return unusual.isEmpty();
    }

    /** «a.jsonl has lost 17 of 17; b.jsonl has lost 12 of 40», those that have lost most first. */
    public String where() {
        return String.join("; ", unusual.subList(0, Math.min(SHOWN, unusual.size())))
                + (unusual.size() > SHOWN
                        ? "; and " + Numbers.count(unusual.size() - SHOWN) + " more have lost some"
                        : "");
    }
}
