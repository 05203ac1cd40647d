package edrsr.graph.register.sample;

import edrsr.graph.authority.Disposition;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.citation.grammar.Court;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.StringUtils;

/** Writes what {@link SyntheticPrecedents} plants in one decision: its court, its rulings, other sources and its operative part. */
final class PrecedentText {
    private static final DateTimeFormatter IN_WORDS =
            DateTimeFormatter.ofPattern("dd MMMM uuuu 'року'", Locale.forLanguageTag("uk"));
    private static final DateTimeFormatter DOTTED = DateTimeFormatter.ofPattern("dd.MM.uuuu");

    /** A sentence that cites the source with this key, from the day on which that exists. */
    record Source(LocalDate since, String key, String sentence) {}

    private static final List<Source> SOURCES = Installation.resource(PrecedentText.class, "sources.tsv")
            .lines()
            .map(line -> line.split("\t", -1))
            .map(cells -> new Source(LocalDate.parse(cells[0]), cells[1], cells[2]))
            .toList();

    private final SyntheticRegister register;
    private final SyntheticPrecedents plants;
    private final long index;
    private final SplittableRandom random;

    PrecedentText(SyntheticRegister register, SyntheticPrecedents plants, long index) {
        this.register = register;
        this.plants = plants;
        this.index = index;
        this.random = plants.random(index, 3);
    }

    /** One decision in four cites another source. */
    Optional<Source> source() {
        SplittableRandom drawn = plants.random(index, 4);
        return Optional.of(SOURCES.get(drawn.nextInt(SOURCES.size())))
                .filter(source -> drawn.nextInt(4) == 0 && source.since().isBefore(register.dateOf(index)));
    }

    /** The text with the court after its first line, and the rest at its end. {@code ending} takes the operative part of an appeal, or nothing. */
    String addedTo(String text, UnaryOperator<String> ending) {
        int heading = text.indexOf('\n') + 1;
        StringBuilder all = new StringBuilder(text)
                .insert(
                        heading,
                        switch (plants.instance(index)) {
                            case Court.CASSATION ->
                                "ПОСТАНОВА\n"
                                        + (plants.isGrandChamber(index)
                                                ? "Велика Палата Верховного Суду\n"
                                                : "Верховний Суд у складі колегії суддів\n");
                            case Court.APPEAL -> "ПОСТАНОВА\nСинтетичний апеляційний суд\n";
                            default -> "Синтетичний районний суд\n";
                        });
        all.append("Суд дійшов такого.\n");
        plants.cited(index).forEach(planted -> all.append(sentence(planted)).append('\n'));
        source().ifPresent(source -> all.append(source.sentence()).append('\n'));
        return all + ending.apply(plants.reviewed(index) < 0 ? "" : operativePart());
    }

    private String sentence(SyntheticPrecedents.Planted planted) {
        String court = plants.isGrandChamber(planted.index()) ? "Великої Палати Верховного Суду" : "Верховного Суду";
        String number = "у справі № " + register.caseOf(planted.index());
        String ruling = "у постанові " + court + " "
                + (random.nextInt(4) > 0 ? day(planted.index()) + " " + number : number + " " + day(planted.index()));
        return switch (planted.treatment()) {
            case RELIED -> "Подібний висновок викладено " + ruling + ".";
            case MENTIONED -> "Скаржник посилається на висновок, викладений " + ruling + ".";
            case DISTINGUISHED -> "Висновок, викладений " + ruling + ", зроблено за інших фактичних обставин.";
            case REPORTED_DEPARTED ->
                "Велика Палата Верховного Суду відступила від висновку, викладеного " + ruling + ".";
            case DEPARTED -> "Велика Палата Верховного Суду відступає від висновку, викладеного " + ruling + ".";
        };
    }

    private String operativePart() {
        long below = plants.reviewed(index);
        Disposition.Result outcome = plants.outcome(index);
        String verb = switch (outcome) {
            case AFFIRMED -> " залишити без змін";
            case MODIFIED -> random.nextBoolean() ? " змінити" : " в частині судових витрат скасувати";
            case REVERSED -> " скасувати";
        };
        return "ПОСТАНОВИВ:\n" + (plants.instance(index) == Court.APPEAL ? "Апеляційну" : "Касаційну") + " скаргу "
                + (outcome == Disposition.Result.AFFIRMED ? "залишити без задоволення. " : "задовольнити. ")
                + StringUtils.capitalize(decision(below)) + verb
                + (plants.reinstates(index) ? ", а " + decision(plants.reviewed(below)) + " залишити в силі" : "")
                + ".\n";
    }

    private String decision(long other) {
        String form = switch (register.formOf(other)) {
            case 1 -> "вирок";
            case 2 -> "постанову";
            default -> "рішення";
        };
        return form + " Синтетичного " + (plants.instance(other) == Court.APPEAL ? "апеляційного" : "районного")
                + " суду " + day(other);
    }

    private String day(long other) {
        return "від " + (random.nextBoolean() ? IN_WORDS : DOTTED).format(register.dateOf(other));
    }
}
