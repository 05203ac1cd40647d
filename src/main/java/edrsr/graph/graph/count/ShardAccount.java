package edrsr.graph.graph.count;

import static java.util.stream.Collectors.toMap;

import edrsr.graph.register.ImpossibleDate;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one shard gave to the last extraction, apart from the counts that add.
 *
 * @param file the shard's name
 * @param part the file or partition that it is of
 * @param superseded its rows that another record with the same id has replaced
 * @param lengths in bytes, its lines in each of {@link ShardBatch#TABLES}
 * @param damaged its texts with each kind of damage
 * @param due the first day on which one of its dates is no longer in the future
 */
public record ShardAccount(
        String file,
        int checksum,
        String part,
        Set<Integer> superseded,
        List<Integer> lengths,
        long loaded,
        long synthetic,
        long unclear,
        long strayLinks,
        List<Long> damaged,
        @Nullable LocalDate lastDay,
        @Nullable LocalDate due,
        List<ImpossibleNumbers> impossibleNumbers,
        List<WrongDate> wrongDates) {
    /** A row of {@code impossible-articles.csv}. */
    public record ImpossibleNumbers(String act, String numbers, long citations, long exampleDocId) {
        public static List<ImpossibleNumbers> summed(Stream<ImpossibleNumbers> all) {
            return List.copyOf(all.collect(toMap(
                            one -> List.of(one.act, one.numbers),
                            one -> one,
                            (known, more) -> new ImpossibleNumbers(
                                    known.act, known.numbers, known.citations + more.citations, known.exampleDocId),
                            LinkedHashMap::new))
                    .values());
        }
    }

    /** A row of {@code impossible-dates.csv}. Its date is a year where the record has only that. */
    public record WrongDate(
            long docId, String date, @Nullable String causeNumber, ImpossibleDate fault) {}

    /** The same shard, perhaps in a file that was named in another way. */
    public ShardAccount of(String otherPart) {
        return new ShardAccount(
                file,
                checksum,
                otherPart,
                superseded,
                lengths,
                loaded,
                synthetic,
                unclear,
                strayLinks,
                damaged,
                lastDay,
                due,
                impossibleNumbers,
                wrongDates);
    }
}
