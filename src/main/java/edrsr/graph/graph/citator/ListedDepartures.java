package edrsr.graph.graph.citator;

import static edrsr.graph.schema.Schema.LISTED_DEPARTURE;

import edrsr.graph.base.storage.Digest;
import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.law.Departures;
import java.io.IOException;
import org.apache.commons.lang3.StringUtils;

/** The Supreme Court's own list, as nodes, so that a query in Browser counts it too. */
public final class ListedDepartures {
    /** Ids stay below 2^53, and among so many the keys of one list do not meet. */
    private static final long IDS = 1L << 52;

    private ListedDepartures() {}

    public static void write(Departures departures, CsvFiles files) throws IOException {
        CsvLines lines = new CsvLines(LISTED_DEPARTURE);
        for (Departures.Listed one : departures.all()) {
            String key = one.number() + " " + one.date();
            lines.set(LISTED_DEPARTURE.id, Math.floorMod(Digest.stamp(key), IDS))
                    .set(LISTED_DEPARTURE.key, key)
                    .set(LISTED_DEPARTURE.number, one.number())
                    .set(LISTED_DEPARTURE.date, one.date())
                    .set(LISTED_DEPARTURE.byCase, StringUtils.stripToNull(one.byCase()))
                    .set(LISTED_DEPARTURE.byDate, one.byDate())
                    .set(LISTED_DEPARTURE.byForum, StringUtils.stripToNull(one.forum()))
                    .set(
                            LISTED_DEPARTURE.source,
                            one.link() != null ? one.link() : StringUtils.stripToNull(one.source()))
                    .end();
        }
        files.append(lines);
    }
}
