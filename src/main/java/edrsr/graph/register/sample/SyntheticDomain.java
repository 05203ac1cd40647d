package edrsr.graph.register.sample;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What the decisions of one justice kind cite: a procedure code, which may be replaced, and substantive law. */
record SyntheticDomain(
        int justiceKind,
        double share,
        ZipfPool oldProcedure,
        ZipfPool newProcedure,
        LocalDate reform,
        ZipfPool substance) {
    /** With these, ten million decisions give a co-citation graph of the real register's size: some two million pairs. */
    private static final double PROCEDURE_EXPONENT = 1.6;

    private static final double SUBSTANCE_EXPONENT = 1.4;
    private static final int ALL = Integer.MAX_VALUE;

    /** The paper finds КК 185 first, and then civil procedure. The other articles are those of the commonest kinds of case. */
    private static final String HUBS = """
        ЦК@2003:526,625,1054,530,610 СК@2002:180,112 ЦПК@2004:212,215,60,10,88 ЦПК@2017:259,260,263,81,141,175,27
        КК@2001:185,65,75,309,286 КПК@1960:323,324 КПК@2012:374,370,177,314
        ГК@2003:193,173,230 ГПК@1991:49,82,33 ГПК@2017:234,129,74
        1058-IV:8,26,24 2262-XII:63 КАС@2005:160,107,71 КАС@2017:248,171,77,2 КУпАП@1984:130,124,173,283,284,280""";

    static List<SyntheticDomain> all(long seed) {
        List<SampleArticle> offences = new ArrayList<>(ZipfPool.articlesOf("КУпАП@1984:330", 41, 212));
        offences.addAll(ZipfPool.articlesOf(
                "3353-XII:54 2344-III:60 2862-IV:53 232/94-ВР:43 273/96-ВР:27 2807-IV:42 270/96-ВР:29 1645-III:43 2894-III:64 2707-XII:35 2456-XII:67 1777-XII:35 ВК@1995:112 ЛК@1994:110",
                1,
                ALL));
        ZipfPool offenceProcedure =
                new ZipfPool(ZipfPool.articlesOf("КУпАП@1984:330", 213, 330), PROCEDURE_EXPONENT, seed);
        return List.of(
                of(
                        1,
                        0.30,
                        "ЦПК@2004:419",
                        "ЦПК@2017:502",
                        "ЦК@2003:1308 СК@2002:292 ЖК@1983:193 КЗпП@1971:265 898-IV:51 1023-XII:32 2402-III:37 3425-XII:103 108/95-ВР:36 504/96-ВР:29 2866-III:30",
                        seed),
                of(
                        2,
                        0.20,
                        "КПК@1960:485",
                        "КПК@2012:636",
                        "КК@2001:447 КВК@2003:166 2135-XII:14 3352-XII:22 60/95-ВР:36 4038-XII:24 638-IV:31 2229-XII:36 3855-XII:39 1489-III:33",
                        seed),
                of(
                        3,
                        0.14,
                        "ГПК@1991:129",
                        "ГПК@2017:371",
                        "ГК@2003:418 ЗК@2001:212 2121-III:79 2210-III:63 1576-XII:83 161-XIV:37 2654-XII:58 959-XII:39 1255-IV:48 3689-XII:26 1701-IV:59 2658-III:33 1087-IV:41",
                        seed),
                of(
                        4,
                        0.18,
                        "КАС@2005:272",
                        "КАС@2017:391",
                        "1058-IV:115 1788-XII:104 2262-XII:66 796-XII:71 280/97-ВР:80 2011-XII:23 2232-XII:45 3551-XII:23 875-XII:42 393/96-ВР:28 2657-XII:31 586-XIV:50 1952-IV:38 755-IV:37 858-IV:70 2801-XII:80 1264-XII:72",
                        seed),
                new SyntheticDomain(
                        5,
                        0.18,
                        offenceProcedure,
                        offenceProcedure,
                        LocalDate.MAX,
                        new ZipfPool(offences, SUBSTANCE_EXPONENT, seed)));
    }

    /** Makes the articles that real courts cite most the first of its pools. */
    void leadWithHubs() {
        List<SampleArticle> hubs = Arrays.stream(HUBS.strip().split("\\s+", -1))
                .map(act -> act.split(":", -1))
                .flatMap(act -> Arrays.stream(act[1].split(",", -1)).map(number -> SampleArticle.of(act[0], number)))
                .toList();
        Stream.of(oldProcedure, newProcedure, substance).forEach(pool -> pool.lead(hubs));
    }

    Stream<SampleArticle> articles() {
        return Stream.of(oldProcedure, newProcedure, substance)
                .flatMap(pool -> pool.articles().stream())
                .distinct();
    }

    private static SyntheticDomain of(
            int kind, double share, String oldCode, String newCode, String substance, long seed) {
        List<SampleArticle> renewed = ZipfPool.articlesOf(newCode, 1, ALL);
        return new SyntheticDomain(
                kind,
                share,
                new ZipfPool(ZipfPool.articlesOf(oldCode, 1, ALL), PROCEDURE_EXPONENT, seed + kind),
                new ZipfPool(renewed, PROCEDURE_EXPONENT, seed - kind),
                requireNonNull(renewed.get(0).act().from()),
                new ZipfPool(ZipfPool.articlesOf(substance, 1, ALL), SUBSTANCE_EXPONENT, seed));
    }
}
