package edrsr.graph.study.courts;

import edrsr.graph.base.stats.RateRatio;
import edrsr.graph.study.SelectedDecisions;
import edrsr.graph.study.StoredCourt;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Counts of decisions by justice kind, year and place, where a place is a region or an instance. It takes some 16 bytes for each such count of an article. */
final class Places {
    /** Takes the comparison of one place with the others on one article. */
    interface Taker {
        void accept(String place, int article, RateRatio rates);
    }

    private final List<String> names;
    private final Long2IntOpenHashMap ofCourt = new Long2IntOpenHashMap();

    /** By stratum, the decisions of each place. */
    private final Long2ObjectOpenHashMap<long[]> sizes = new Long2ObjectOpenHashMap<>();

    /** By article, stratum and place. */
    private final List<Long2IntOpenHashMap> citing;

    /** Of a known year, kind and place. */
    long counted;

    Places(List<StoredCourt> courts, Function<StoredCourt, @Nullable String> place, int articles) {
        names = courts.stream()
                .flatMap(court -> Stream.ofNullable(place.apply(court)))
                .distinct()
                .sorted()
                .toList();
        ofCourt.defaultReturnValue(-1);
        courts.forEach(court -> Optional.ofNullable(place.apply(court))
                .ifPresent(name -> ofCourt.put(court.id(), names.indexOf(name))));
        citing = Stream.generate(() -> new Long2IntOpenHashMap(0))
                .limit(articles)
                .toList();
    }

    boolean hasSeveral() {
        return names.size() > 1;
    }

    void add(SelectedDecisions.Decision decision, int[] articles) {
        int place = ofCourt.get(decision.court());
        if (place < 0 || decision.year() == 0 || decision.kind() < 0) {
            return;
        }
        long stratum = decision.kind() * 10_000L + decision.year();
        counted++;
        sizes.computeIfAbsent(stratum, absent -> new long[names.size()])[place]++;
        for (int article : articles) {
            citing.get(article).addTo(stratum * names.size() + place, 1);
        }
    }

    void compare(Taker taker) {
        for (int article = 0; article < citing.size(); article++) {
            Long2IntOpenHashMap counts = citing.get(article);
            List<RateRatio> rates =
                    Stream.generate(RateRatio::new).limit(names.size()).toList();
            for (long stratum : counts.keySet()
                    .longStream()
                    .map(cell -> cell / names.size())
                    .sorted()
                    .distinct()
                    .toArray()) {
                long[] size = sizes.get(stratum);
                int[] own = IntStream.range(0, size.length)
                        .map(place -> counts.get(stratum * size.length + place))
                        .toArray();
                long having = Arrays.stream(own).sum();
                long all = Arrays.stream(size).sum();
                for (int place = 0; place < size.length; place++) {
                    rates.get(place).add(own[place], size[place], having, all);
                }
            }
            for (int place = 0; place < names.size(); place++) {
                taker.accept(names.get(place), article, rates.get(place));
            }
        }
    }
}
