package edrsr.graph.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import edrsr.graph.base.storage.Disk;
import edrsr.graph.citation.Damage;
import edrsr.graph.extract.Extraction;
import edrsr.graph.format.output.RowWriter;
import edrsr.graph.format.output.Table;
import edrsr.graph.graph.count.ActCounts;
import edrsr.graph.graph.count.ShardAccount;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.graph.naming.UnknownLaws;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sums of the shards' accounts, and the lists for review that follow from them. */
record Accounts(List<ShardAccount> shards) {
    long sum(ToLongFunction<ShardAccount> count) {
        return shards.stream().mapToLong(count).sum();
    }

    @Nullable
    LocalDate lastDay() {
        return shards.stream()
                .flatMap(shard -> Stream.ofNullable(shard.lastDay()))
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    Map<String, Long> damage(Extraction.Rejected rejected) {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (Damage kind : Damage.values()) {
            counts.put(
                    kind.name().toLowerCase(Locale.ROOT),
                    kind == Damage.OVERLOAD_PAGE
                            ? rejected.overloadPages()
                            : sum(shard -> shard.damaged().get(kind.ordinal())));
        }
        return counts;
    }

    Manifest.Declined list(Path folder, List<ActCounts.UnknownLaw> unknown, List<UnknownLaws.Joined> joined)
            throws IOException {
        List<ShardAccount.ImpossibleNumbers> numbers =
                ShardAccount.ImpossibleNumbers.summed(
                                shards.stream().flatMap(shard -> shard.impossibleNumbers().stream()))
                        .stream()
                        .sorted(Comparator.comparingLong(ShardAccount.ImpossibleNumbers::citations)
                                .reversed()
                                .thenComparing(ShardAccount.ImpossibleNumbers::act)
                                .thenComparing(ShardAccount.ImpossibleNumbers::numbers))
                        .toList();
        Table.of(ActCounts.UnknownLaw.class, unknown).save(folder.resolve("unknown-laws.csv"));
        Table.of(UnknownLaws.Joined.class, joined).save(folder.resolve("joined-laws.csv"));
        Table.of(ShardAccount.ImpossibleNumbers.class, numbers).save(folder.resolve("impossible-articles.csv"));
        try (Writer out = new OutputStreamWriter(Disk.create(folder.resolve("impossible-dates.csv")), UTF_8)) {
            RowWriter rows = RowWriter.Format.CSV.open(List.of("doc_id", "date", "cause_num", "reason"), out);
            for (ShardAccount.WrongDate wrong : shards.stream()
                    .flatMap(shard -> shard.wrongDates().stream())
                    .toList()) {
                rows.write(Arrays.asList(
                        wrong.docId(),
                        wrong.date(),
                        wrong.causeNumber(),
                        wrong.fault().reason()));
            }
            rows.close();
        }
        return new Manifest.Declined(
                numbers.stream()
                        .mapToLong(ShardAccount.ImpossibleNumbers::citations)
                        .sum(),
                sum(ShardAccount::unclear),
                unknown.size(),
                joined.stream().map(UnknownLaws.Joined::key).distinct().count(),
                sum(shard -> shard.wrongDates().size()));
    }
}
