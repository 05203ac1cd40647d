package edrsr.graph.register;

import edrsr.graph.base.storage.Installation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The register's courts as a source's look-ups give them. */
public final class CourtTable {
    /** By their code less one. They stand in where a source has no table of regions, or its table lacks a code. */
    private static final List<String> REGIONS = Installation.resource(CourtTable.class, "regions.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .flatMap(line -> Arrays.stream(line.split("; ", -1)))
            .map(name -> name.endsWith("ька") ? name + " область" : name)
            .toList();

    private final Map<Integer, String> names = new HashMap<>();
    private final Map<Integer, Integer> instances = new HashMap<>();
    private final Map<Integer, Long> regionCodes = new HashMap<>();
    private final Map<Long, String> regionNames = new HashMap<>();

    public CourtTable() {
        IntStream.range(0, REGIONS.size()).forEach(i -> regionNames.put(i + 1L, REGIONS.get(i)));
    }

    /** Takes the cells of a court's row. An instance that is none of the register's is passed over. */
    public void addCourt(String code, String name, String instance, String region) {
        int court = (int) RecordFields.whole(code);
        names.put(court, name);
        if (instance.strip().matches("[123](\\.0)?")) {
            instances.put(court, (int) RecordFields.whole(instance));
        }
        if (RecordFields.whole(region.strip()) >= 0) {
            regionCodes.put(court, RecordFields.whole(region.strip()));
        }
    }

    public void addRegion(String code, String name) {
        if (!name.isBlank()) {
            regionNames.put(RecordFields.whole(code.strip()), name.strip());
        }
    }

    public Lookups with(Map<String, String> articleTitles) {
        Map<Integer, String> regions = new HashMap<>();
        regionCodes.forEach((court, code) -> regions.compute(court, (same, none) -> regionNames.get(code)));
        return new Lookups(names, instances, regions, articleTitles);
    }
}
