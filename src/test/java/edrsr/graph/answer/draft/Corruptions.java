package edrsr.graph.answer.draft;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Shared;
import edrsr.graph.authority.Authorities;
import edrsr.graph.authority.Authority;
import edrsr.graph.authority.AuthorityFinder;
import edrsr.graph.citation.Citation;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.law.Departures;
import edrsr.graph.law.EuropeanCase;
import edrsr.graph.law.LawRecord;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.Catalog;
import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Spoils the citations of the real decisions, one at a time, and tells what {@code check} makes of each with no corpus. */
public final class Corruptions {
    /** Parts are on record for this day, so they are spoiled as in a draft of it. */
    private static final LocalDate TODAY = LocalDate.of(2026, 12, 25);

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("dd.MM.uuuu");
    private static final LawRecord LAW = LawRecord.of(Catalog.standard());

    private record Pair(String right, String spoiled) {}

    private Corruptions() {}

    public static void run() throws IOException {
        Map<String, Set<Pair>> kinds = new LinkedHashMap<>();
        BiConsumer<String, Pair> add = (kind, pair) ->
                kinds.computeIfAbsent(kind, absent -> new LinkedHashSet<>()).add(pair);
        List<Act> laws = Catalog.standard().acts().stream()
                .filter(act -> act.kind() == Act.Kind.LAW && act.number() != null)
                .toList();
        SplittableRandom random = new SplittableRandom(1);
        for (JsonNode decision : Shared.decisions()) {
            Authorities found =
                    AuthorityFinder.standard().find(decision.get("full_text").asText(), dayOf(decision), null);
            for (Citation citation : found.findings().citations()) {
                if (citation instanceof Citation.OfArticle cited
                        && cited.act().catalogued()
                        && cited.act().inForceOn(TODAY)) {
                    Act act = cited.act();
                    String law = "Закону «" + act.name() + "»";
                    String name = act.kind() == Act.Kind.LAW ? law : act.name();
                    String article = "ст. " + cited.article() + " ";
                    if (act.numbering().isKnown()) {
                        add.accept(
                                "an article past the last",
                                new Pair(
                                        article + name,
                                        "ст. " + (act.numbering().last() + 1 + random.nextInt(60)) + " " + name));
                    }
                    if (cited.part() != null && cited.part().matches("\\d+")) {
                        add.accept(
                                "a part, plus 20",
                                new Pair(
                                        "ч. " + cited.part() + " " + article + name,
                                        "ч. " + (Integer.parseInt(cited.part()) + 20) + " " + article + name));
                    }
                    if (act.kind() == Act.Kind.LAW && act.adopted() != null) {
                        add.accept(
                                "another law's number",
                                new Pair(
                                        article + law + " № " + act.number(),
                                        article + law + " № "
                                                + laws.get(random.nextInt(laws.size()))
                                                        .number()));
                        add.accept(
                                "a wrong day of adoption",
                                new Pair(
                                        article + law + " від " + DAY.format(act.adopted()) + " № " + act.number(),
                                        article + law + " від "
                                                + DAY.format(act.adopted().plusDays(1 + random.nextInt(400))) + " № "
                                                + act.number()));
                    }
                    if (act.kind() == Act.Kind.CODE) {
                        add.accept(
                                "an unknown code",
                                new Pair(article + name, article + "Кодексу цивільної відповідальності України"));
                    }
                }
            }
            for (Authority source : found.sources()) {
                if (source instanceof Authority.Precedent ruling && ruling.date() != null) {
                    add.accept(
                            "a ruling before its case",
                            new Pair(
                                    ruling(ruling.caseNumber(), ruling.date()),
                                    ruling(ruling.caseNumber(), ruling.date().minusYears(12))));
                    add.accept(
                            "a ruling in the future",
                            new Pair(
                                    ruling(ruling.caseNumber(), ruling.date()),
                                    ruling(ruling.caseNumber(), ruling.date().plusYears(25))));
                } else if (source instanceof Authority.EchrCase european && european.application() != null) {
                    String cited = "справа «" + european.name() + "», заява № ";
                    add.accept(
                            "another European application",
                            new Pair(
                                    cited + european.application(),
                                    cited
                                            + EuropeanCase.ALL
                                                    .get(random.nextInt(EuropeanCase.ALL.size()))
                                                    .applications()
                                                    .get(0)));
                }
            }
        }
        Departures.BUILT_IN
                .all()
                .forEach(one ->
                        add.accept("a ruling that was departed from", new Pair("", ruling(one.number(), one.date()))));
        Departures.BUILT_IN
                .all()
                .forEach(one -> add.accept(
                        "a slip in a departed ruling's day",
                        new Pair(
                                "",
                                ruling(
                                        one.number(),
                                        one.date().withDayOfMonth(one.date().getDayOfMonth() % 28 + 1)))));
        System.out.printf(
                "%-36s %6s %6s %6s %9s %6s %s%n",
                "corruption", "cases", "fault", "doubt", "unchecked", "ok", "right ones called a fault");
        kinds.forEach((kind, pairs) -> {
            Map<Verdict, Long> spoiled =
                    pairs.stream().collect(Collectors.groupingBy(pair -> worst(pair.spoiled), Collectors.counting()));
            System.out.printf(
                    "%-36s %6d %6d %6d %9d %6d %d%n",
                    kind,
                    pairs.size(),
                    spoiled.getOrDefault(Verdict.FAULT, 0L),
                    spoiled.getOrDefault(Verdict.DOUBT, 0L),
                    spoiled.getOrDefault(Verdict.UNCHECKED, 0L),
                    spoiled.getOrDefault(Verdict.OK, 0L),
                    pairs.stream()
                            .filter(pair -> rows(pair.right).stream().anyMatch(Corruptions::isCondemned))
                            .count());
        });
        List<CitationRow> real = asTheyAre();
        System.out.println(real.size() + " rows of the real decisions, each on its own day: "
                + real.stream()
                        .collect(Collectors.groupingBy(CitationRow::verdict, TreeMap::new, Collectors.counting())));
        real.stream()
                .filter(row -> row.verdict().compareTo(Verdict.DOUBT) <= 0)
                .forEach(row -> System.out.println(
                        (isCondemned(row) ? "condemned" : row.verdict().label()) + ": " + row.citation() + ": "
                                + row.note()));
    }

    static List<CitationRow> asTheyAre() throws IOException {
        return Shared.decisions().stream()
                .flatMap(decision -> new DraftCheck(null, LAW, CitationFinder.standard(), dayOf(decision))
                                .of(
                                        decision.get("full_text").asText(),
                                        decision.path("cause_num").textValue())
                                .rows()
                                .stream())
                .toList();
    }

    /** Called nonexistent or contradictory. */
    static boolean isCondemned(CitationRow row) {
        return row.verdict() == Verdict.FAULT && !Boolean.FALSE.equals(row.inForce());
    }

    private static LocalDate dayOf(JsonNode decision) {
        return decision.path("adjudication_date").asText("").length() < 10
                ? TODAY
                : LocalDate.parse(decision.get("adjudication_date").asText().substring(0, 10));
    }

    private static String ruling(String number, LocalDate day) {
        return "постанова ВС від " + DAY.format(day) + " у справі № " + number;
    }

    private static List<CitationRow> rows(String draft) {
        return new DraftCheck(null, LAW, CitationFinder.standard(), TODAY)
                .of(draft)
                .rows();
    }

    private static Verdict worst(String draft) {
        return rows(draft).stream()
                .map(CitationRow::verdict)
                .min(Comparator.naturalOrder())
                .orElse(Verdict.UNCHECKED);
    }
}
