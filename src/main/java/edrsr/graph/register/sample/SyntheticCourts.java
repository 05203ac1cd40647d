package edrsr.graph.register.sample;

import edrsr.graph.citation.grammar.Court;
import java.util.List;

/** The courts of a synthetic register, and what two of its regions cite more than the others. */
public final class SyntheticCourts {
    /** In one region and justice kind, an article is added to so many of the decisions. */
    public record Difference(int region, int justiceKind, SampleArticle article) {}

    /** Crossing the border in Закарпатська область, and carriage of goods in Одеська. */
    public static final List<Difference> DIFFERENCES = List.of(
            new Difference(7, 2, SampleArticle.of("КК@2001", "332")),
            new Difference(15, 3, SampleArticle.of("ГК@2003", "307")));

    static final double SHARE_THERE = 0.4;
    static final double SHARE_ELSEWHERE = 0.02;

    /** The register's codes up to that of Kyiv, where the Supreme Court sits. */
    private static final int REGIONS = 26;

    private SyntheticCourts() {}

    /** A court of appeal is in the region of its courts. */
    static int regionOf(int court) {
        return court == SyntheticPrecedents.SUPREME_COURT
                ? REGIONS
                : 1
                        + (instanceOf(court) == Court.APPEAL
                                        ? court - SyntheticPrecedents.FIRST_APPEAL_COURT
                                        : court % SyntheticPrecedents.APPEAL_COURTS)
                                % REGIONS;
    }

    static int instanceOf(int court) {
        return court == SyntheticPrecedents.SUPREME_COURT
                ? Court.CASSATION
                : court >= SyntheticPrecedents.FIRST_APPEAL_COURT ? Court.APPEAL : Court.FIRST;
    }
}
