package edrsr.graph.register.sample;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import edrsr.graph.base.storage.Installation;
import edrsr.graph.legislation.Act;
import edrsr.graph.register.Entry;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Writes the text of one synthetic decision, citing in the forms that courts use. */
final class SyntheticText {
    private static final List<String> FILLER =
            Installation.resource(SyntheticText.class, "sentences.txt").lines().toList();
    private static final List<String> OPENINGS = List.of(
            "Відповідно до ",
            "Суд бере до уваги вимоги ",
            "Це випливає з положень ",
            "Сторона посилається на порушення ");
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("dd.MM.uuuu");
    private static final Map<String, String> GENITIVES = Map.of(
            "ЦК", "Цивільного кодексу України",
            "КК", "Кримінального кодексу України",
            "ЦПК", "Цивільного процесуального кодексу України",
            "ГПК", "Господарського процесуального кодексу України",
            "КАС", "Кодексу адміністративного судочинства України",
            "КУпАП", "Кодексу України про адміністративні правопорушення",
            "Конституція", "Конституції України",
            "Конвенція", "Конвенції про захист прав людини і основоположних свобод",
            "Протокол 1", "Першого протоколу до Конвенції");

    /** The register's texts have a median of some 3,000 characters and a mean of 5,000. */
    private static final double MEDIAN_LENGTH = 3000;

    private final SyntheticDecision facts;
    private final SplittableRandom random;
    private final StringBuilder text = new StringBuilder();

    SyntheticText(SyntheticDecision facts, SplittableRandom random) {
        this.facts = facts;
        this.random = random;
    }

    String text(boolean isShort) {
        text.append(Entry.SYNTHETIC_MARK)
                .append("\nСправа № ")
                .append(facts.causeNumber())
                .append('\n')
                .append(DATE.format(facts.date()))
                .append('\n');
        Map<String, List<SampleArticle>> byAct = facts.articles().stream()
                .collect(groupingBy(article -> article.act().key(), LinkedHashMap::new, Collectors.toList()));
        double length = isShort ? 0 : MEDIAN_LENGTH * Math.exp(Math.min(4, random.nextGaussian()));
        int passages = byAct.size() + 1;
        int written = 0;
        for (List<SampleArticle> articles : byAct.values()) {
            fillTo(length * ++written / passages);
            text.append(isShort ? "За " : pick(OPENINGS));
            cite(articles, isShort);
            text.append(isShort ? ".\n" : ", що має значення для вирішення спору.\n");
        }
        for (String number : facts.cases()) {
            text.append(
                            random.nextInt(5) == 0
                                    ? "Див. постанову Великої Палати Верховного Суду"
                                    : "Див. постанову Верховного Суду")
                    .append(" у справі № ")
                    .append(number)
                    .append(".\n");
        }
        fillTo(length);
        return text.toString();
    }

    private void cite(List<SampleArticle> articles, boolean isShort) {
        if (articles.size() == 1) {
            text.append(pick(List.of("", "ч. 1 ", "п. 2 ч. 3 "))).append(pick(List.of("ст. ", "статті ", "ст.")));
        } else {
            text.append(pick(List.of("ст.ст. ", "статей ", "ст. ст. ")));
        }
        text.append(articles.stream()
                        .map(article -> article.number().toString())
                        .collect(joining(", ")))
                .append(' ');
        Act act = articles.get(0).act();
        if (act.kind() == Act.Kind.LAW) {
            boolean byNumber = isShort || random.nextInt(3) == 0;
            text.append("Закону України")
                    .append(isShort ? "" : " «" + act.name() + "»")
                    .append(byNumber ? " № " + act.number() : "");
            return;
        }
        boolean inFull = act.kind() != Act.Kind.CODE || (!isShort && random.nextInt(3) == 0);
        text.append(inFull ? GENITIVES.getOrDefault(act.name(), act.name() + " України") : act.name() + " України");
        if (act.until() != null && !act.inForceOn(facts.date())) {
            text.append(' ').append(act.edition()).append(" року");
        }
    }

    private void fillTo(double length) {
        while (text.length() < length - 60) {
            text.append(pick(FILLER)).append(random.nextInt(3) == 0 ? '\n' : ' ');
        }
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
