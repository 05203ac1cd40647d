package edrsr.graph.sample;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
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

    static List<SyntheticDomain> all(long seed) {
        List<SampleArticle> offences = new ArrayList<>(ZipfPool.articlesOf("КУпАП@1984", 41, 212));
        offences.addAll(ZipfPool.articlesOf(
                "3353-XII 2344-III 2862-IV 232/94-ВР 273/96-ВР 2807-IV 270/96-ВР 1645-III 2894-III 2707-XII 2456-XII 1777-XII ВК@1995 ЛК@1994",
                1,
                ALL));
        ZipfPool offenceProcedure = new ZipfPool(ZipfPool.articlesOf("КУпАП@1984", 213, 330), PROCEDURE_EXPONENT, seed);
        return List.of(
                of(
                        1,
                        0.30,
                        "ЦПК@2004",
                        "ЦПК@2017",
                        "ЦК@2003 СК@2002 ЖК@1983 КЗпП@1971 898-IV 1023-XII 2402-III 3425-XII 108/95-ВР 504/96-ВР 2866-III",
                        seed),
                of(
                        2,
                        0.20,
                        "КПК@1960",
                        "КПК@2012",
                        "КК@2001 КВК@2003 2135-XII 3352-XII 60/95-ВР 4038-XII 638-IV 2229-XII 3855-XII 1489-III",
                        seed),
                of(
                        3,
                        0.14,
                        "ГПК@1991",
                        "ГПК@2017",
                        "ГК@2003 ЗК@2001 2121-III 2210-III 1576-XII 161-XIV 2654-XII 959-XII 1255-IV 3689-XII 1701-IV 2658-III 1087-IV",
                        seed),
                of(
                        4,
                        0.18,
                        "КАС@2005",
                        "КАС@2017",
                        "1058-IV 1788-XII 2262-XII 796-XII 280/97-ВР 2011-XII 2232-XII 3551-XII 875-XII 393/96-ВР 2657-XII 586-XIV 1952-IV 755-IV 858-IV 2801-XII 1264-XII",
                        seed),
                new SyntheticDomain(
                        5,
                        0.18,
                        offenceProcedure,
                        offenceProcedure,
                        LocalDate.MAX,
                        new ZipfPool(offences, SUBSTANCE_EXPONENT, seed)));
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
