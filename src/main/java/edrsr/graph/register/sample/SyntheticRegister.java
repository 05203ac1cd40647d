package edrsr.graph.register.sample;

import edrsr.graph.citation.grammar.Court;
import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.io.Writer;
import java.time.LocalDate;
import java.time.Year;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/**
 * Decisions from 2007 to the middle of 2026 in five justice kinds. Each is a function of the seed and its index alone, so a
 * register of any size streams from any number of threads.
 */
public final class SyntheticRegister {
    public static final List<SampleArticle> BRIDGES = List.of(
            SampleArticle.of("Конституція", "8"),
            SampleArticle.of("Конституція", "19"),
            SampleArticle.of("Конституція", "55"),
            SampleArticle.of("Конституція", "129"),
            SampleArticle.of("Конвенція", "6"),
            SampleArticle.of("Протокол 1", "1"),
            SampleArticle.of("3477-IV", "17"));
    public static final List<SampleArticle> WARTIME = List.of(
            SampleArticle.of("КК@2001", "111-1"),
            SampleArticle.of("КК@2001", "111-2"),
            SampleArticle.of("КК@2001", "114-2"),
            SampleArticle.of("КК@2001", "436-2"));

    static final int FIRST_YEAR = 2007;
    static final int LAST_YEAR = 2026;
    static final int FIRST_COURT = 100;
    static final int COURTS = 700;

    private static final LocalDate LAST_DAY = LocalDate.of(LAST_YEAR, 6, 30);
    private static final LocalDate WARTIME_FROM = LocalDate.of(2022, 3, 15);
    private static final double YEARLY_GROWTH = 1.03;
    private static final double FALL = 0.62;
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    /** How many cases are leading ones, which take most citations of cases. */
    private static final int LEADING_CASES = 5000;

    private final long size;
    private final long seed;
    private final Set<PlantedPattern> plants;
    private final boolean shortTexts;
    private final List<SyntheticDomain> domains;
    private final @Nullable SyntheticPrecedents precedents;

    /** The share of the decisions that come before each year, and last 1. */
    private final double[] yearStarts = new double[LAST_YEAR - FIRST_YEAR + 2];

    /** With {@code shortTexts} a text is little more than its citations; otherwise it has some 5,000 characters. */
    public SyntheticRegister(long size, long seed, Set<PlantedPattern> plants, boolean shortTexts) {
        this.size = size;
        this.seed = seed;
        this.plants = Set.copyOf(plants);
        this.shortTexts = shortTexts;
        this.domains = SyntheticDomain.all(seed);
        if (plants.contains(PlantedPattern.HUBS)) {
            domains.forEach(SyntheticDomain::leadWithHubs);
        }
        this.precedents = plants.contains(PlantedPattern.PRECEDENTS)
                ? new SyntheticPrecedents(size, seed, index -> domainOf(index).justiceKind())
                : null;
        for (int year = FIRST_YEAR; year <= LAST_YEAR; year++) {
            double volume = Math.pow(YEARLY_GROWTH, year - FIRST_YEAR)
                    * (year == 2022 && plants.contains(PlantedPattern.SHOCK) ? FALL : 1)
                    * daysIn(year)
                    / 365;
            yearStarts[year - FIRST_YEAR + 1] = yearStarts[year - FIRST_YEAR] + volume;
        }
        double total = yearStarts[yearStarts.length - 1];
        Arrays.setAll(yearStarts, i -> yearStarts[i] / total);
    }

    public long size() {
        return size;
    }

    /** The justice kind to which each article belongs, by key. Bridges belong to none. */
    public Map<String, Integer> plantedDomains() {
        Map<String, Integer> kinds = new HashMap<>();
        domains.forEach(domain -> domain.articles().forEach(article -> kinds.put(article.key(), domain.justiceKind())));
        WARTIME.forEach(article -> kinds.put(article.key(), 2));
        return kinds;
    }

    /** The decision at an index from 0. Ids and dates rise with the index. */
    public SyntheticDecision decision(long index) {
        SplittableRandom random =
                new SplittableRandom(HashCommon.murmurHash3(seed) + HashCommon.murmurHash3(index + 1));
        LocalDate date = dateOf(index);
        SyntheticDomain domain = domainOf(index);
        List<SampleArticle> articles = withPlanted(articles(domain, date, random), index, random);
        List<String> cases = precedents == null ? cases(index, random) : List.of();
        int category = 1000 * domain.justiceKind() + random.nextInt(20);
        // A decision that is appealed is on the merits, and the other one of its case is procedural.
        boolean onMerits = random.nextBoolean();
        onMerits = precedents == null ? onMerits : index % 2 == 0 || precedents.reviewed(index) >= 0;
        SyntheticDecision facts = new SyntheticDecision(
                index + 1,
                date,
                domain.justiceKind(),
                onMerits ? formOf(index) : 5,
                category,
                courtOf(index),
                caseOf(index),
                articles,
                cases,
                "");
        SyntheticText writer = new SyntheticText(facts, plants, random);
        String text = writer.text(shortTexts)
                + (plants.contains(PlantedPattern.TAIL) ? LongTail.of(domain.justiceKind(), random) : "");
        return new SyntheticDecision(
                facts.docId(),
                date,
                facts.justiceKind(),
                facts.form(),
                category,
                facts.courtCode(),
                facts.causeNumber(),
                articles,
                precedents == null
                        ? cases
                        : precedents.cited(index).stream()
                                .map(ruling -> caseOf(ruling.index()))
                                .filter(number -> !number.equals(facts.causeNumber()))
                                .toList(),
                precedents == null
                        ? text + writer.ending("")
                        : new PrecedentText(this, precedents, index).addedTo(text, writer::ending));
    }

    private List<SampleArticle> withPlanted(List<SampleArticle> drawn, long index, SplittableRandom random) {
        Set<SampleArticle> articles = new LinkedHashSet<>(drawn);
        int kind = domainOf(index).justiceKind();
        if (plants.contains(PlantedPattern.ROLES) && kind == 1 && random.nextInt(10) == 0) {
            articles.add(SyntheticText.ARGUED);
        }
        if (plants.contains(PlantedPattern.HUBS) && kind == 2 && random.nextBoolean()) {
            articles.add(SyntheticText.THEFT);
        }
        for (SyntheticCourts.Difference planted : plants.contains(PlantedPattern.REGIONS)
                ? SyntheticCourts.DIFFERENCES
                : List.<SyntheticCourts.Difference>of()) {
            boolean isThere = SyntheticCourts.regionOf(courtOf(index)) == planted.region();
            if (kind == planted.justiceKind()
                    && random.nextDouble()
                            < (isThere ? SyntheticCourts.SHARE_THERE : SyntheticCourts.SHARE_ELSEWHERE)) {
                articles.add(planted.article());
            }
        }
        return List.copyOf(articles);
    }

    /** The chains and precedents, if they are planted. */
    public Optional<SyntheticPrecedents> precedents() {
        return Optional.ofNullable(precedents);
    }

    /** The key of the by-law or other source that the decision at an index cites, if it cites one. */
    public Optional<String> plantedSource(long index) {
        return precedents()
                .flatMap(planted -> new PrecedentText(this, planted, index).source())
                .map(PrecedentText.Source::key);
    }

    /** Whether its courts have instances and regions. */
    boolean describesCourts() {
        return plants.contains(PlantedPattern.COURTS) || plants.contains(PlantedPattern.REGIONS);
    }

    /** Writes a row for each court: its code, name, instance and region. */
    void writeCourts(CSVFormat format, Writer out) throws IOException {
        for (Map.Entry<Integer, String> court : courts().entrySet()) {
            int code = court.getKey();
            format.printRecord(
                    out,
                    code,
                    court.getValue(),
                    describesCourts() ? SyntheticCourts.instanceOf(code) : null,
                    describesCourts() ? SyntheticCourts.regionOf(code) : null);
        }
    }

    private Map<Integer, String> courts() {
        Map<Integer, String> names = new TreeMap<>();
        IntStream.range(FIRST_COURT, FIRST_COURT + COURTS)
                .forEach(code -> names.put(code, "Синтетичний суд № " + code));
        if (precedents != null) {
            IntStream.range(0, SyntheticPrecedents.APPEAL_COURTS)
                    .map(court -> SyntheticPrecedents.FIRST_APPEAL_COURT + court)
                    .forEach(code -> names.put(code, "Синтетичний апеляційний суд № " + code));
            names.put(SyntheticPrecedents.SUPREME_COURT, "Синтетичний Верховний Суд");
        }
        return names;
    }

    /** The register's code for the form of a decision on the merits. */
    int formOf(long index) {
        return root(index) != index
                ? 2
                : List.of(3, 1, 3, 3, 2).get(domainOf(index).justiceKind() - 1);
    }

    private long root(long index) {
        return precedents == null ? index : precedents.root(index);
    }

    /** The decision at an index as it is written: one record, or with dirt perhaps two. */
    List<SampleRecord> records(long index) {
        return plants.contains(PlantedPattern.DIRT) ? dirt(index).records() : List.of(SampleRecord.of(decision(index)));
    }

    /** The title of the made-up law that dirt adds to the decision at an index, if it adds one. */
    public Optional<String> plantedRareLaw(long index) {
        return dirt(index).rareLaw().stream().mapToObj(RareLaws::title).findFirst();
    }

    private Dirt dirt(long index) {
        return new Dirt(
                decision(index),
                new SplittableRandom(HashCommon.murmurHash3(~seed) + HashCommon.murmurHash3(index + 1)));
    }

    private List<SampleArticle> articles(SyntheticDomain own, LocalDate date, SplittableRandom random) {
        Set<SampleArticle> articles = new LinkedHashSet<>();
        if (random.nextInt(20) == 0) {
            return List.of();
        }
        Supplier<SyntheticDomain> domain =
                () -> plants.contains(PlantedPattern.DOMAINS) ? own : domainAt(random.nextDouble());
        for (int left = 1 + random.nextInt(5); left > 0; left--) {
            articles.add(domain.get().substance().draw(random));
        }
        for (int left = 1 + random.nextInt(4) + (isReformed(own, date) ? 2 : 0); left > 0; left--) {
            SyntheticDomain drawn = domain.get();
            articles.add((isReformed(drawn, date) ? drawn.newProcedure() : drawn.oldProcedure()).draw(random));
        }
        if (plants.contains(PlantedPattern.BRIDGES) && random.nextInt(4) == 0) {
            articles.add(BRIDGES.get(random.nextInt(BRIDGES.size())));
        }
        if (plants.contains(PlantedPattern.SHOCK)
                && own.justiceKind() == 2
                && !date.isBefore(WARTIME_FROM)
                && random.nextInt(3) == 0) {
            articles.add(WARTIME.get(random.nextInt(WARTIME.size())));
        }
        return List.copyOf(articles);
    }

    private boolean isReformed(SyntheticDomain domain, LocalDate date) {
        return plants.contains(PlantedPattern.EDITIONS) && !date.isBefore(domain.reform());
    }

    /** One decision in five cites earlier cases: mostly leading ones, the first of them most. */
    private List<String> cases(long index, SplittableRandom random) {
        Set<String> cases = new LinkedHashSet<>();
        for (int left = index > 1 && random.nextInt(5) == 0 ? 1 + random.nextInt(3) : 0; left > 0; left--) {
            long leading = 2 * ((long) Math.pow(LEADING_CASES, random.nextDouble()) - 1);
            cases.add(caseOf(leading < index && random.nextInt(4) > 0 ? leading : random.nextLong(index)));
        }
        cases.remove(caseOf(index));
        return List.copyOf(cases);
    }

    /** Two decisions in a row share a case. An appeal has that of its decision. */
    String caseOf(long index) {
        long number = root(index) / 2;
        return firstCourtOf(root(index)) + "/" + (1 + number / COURTS) + "/"
                + Integer.toString(dateOf(2 * number).getYear()).substring(2);
    }

    private int courtOf(long index) {
        return switch (precedents == null ? Court.FIRST : precedents.instance(index)) {
            case Court.CASSATION -> SyntheticPrecedents.SUPREME_COURT;
            case Court.APPEAL ->
                SyntheticPrecedents.FIRST_APPEAL_COURT + firstCourtOf(root(index)) % SyntheticPrecedents.APPEAL_COURTS;
            default -> firstCourtOf(index);
        };
    }

    private static int firstCourtOf(long index) {
        return FIRST_COURT + (int) (index / 2 % COURTS);
    }

    /** Kinds follow a sequence without clumps, so that a small register's yearly counts show what was planted and not chance. */
    private SyntheticDomain domainOf(long index) {
        long number = root(index) / 2;
        return domainAt(number * GOLDEN_RATIO % 1);
    }

    private SyntheticDomain domainAt(double point) {
        double rest = point;
        for (SyntheticDomain domain : domains) {
            rest -= domain.share();
            if (rest < 0) {
                return domain;
            }
        }
        return domains.get(0);
    }

    LocalDate dateOf(long index) {
        double point = (index + 0.5) / size;
        int found = Arrays.binarySearch(yearStarts, point);
        int year = found >= 0 ? found : -found - 2;
        double share = (point - yearStarts[year]) / (yearStarts[year + 1] - yearStarts[year]);
        return LocalDate.ofYearDay(FIRST_YEAR + year, 1 + (int) (share * daysIn(FIRST_YEAR + year)));
    }

    private static int daysIn(int year) {
        return year == LAST_YEAR ? LAST_DAY.getDayOfYear() : Year.of(year).length();
    }
}
