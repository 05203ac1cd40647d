package edrsr.graph.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** An article's citations in each year that has any, in rising order of years. */
public record History(String key, String name, List<Integer> years, List<Long> citations) {

    /** Its citations in each active year of a span. */
    public long[] within(int first, int last) {
        return IntStream.range(0, years.size())
                .filter(i -> years.get(i) >= first && years.get(i) <= last)
                .mapToLong(citations::get)
                .toArray();
    }

    public long total(int first, int last) {
        return Arrays.stream(within(first, last)).sum();
    }

    History only(int first, int last) {
        return new History(
                key,
                name,
                years.stream().filter(year -> year >= first && year <= last).toList(),
                Arrays.stream(within(first, last)).boxed().toList());
    }
}
