package edrsr.graph.register.sample;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import edrsr.graph.authority.Authority;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.legislation.Act;
import edrsr.graph.register.Entry;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
    /** The codes that get their year when out of force. They are stated here, so that a new repeal in the catalog changes no register. */
    private static final Set<String> WITH_YEAR = Set.of("ГК@2003", "ГПК@1991", "КАС@2005", "КПК@1960", "ЦПК@2004");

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

    /** The article that parties cite and courts mostly do not: moral damage. */
    static final SampleArticle ARGUED = SampleArticle.of("ЦК@2003", "23");

    static final SampleArticle THEFT = SampleArticle.of("КК@2001", "185");

    /** Since then, any theft under martial law falls under part 4. */
    private static final LocalDate THEFT_AMENDED = LocalDate.of(2022, 3, 7);

    private static final Set<String> PROCEDURE = Set.of("ЦПК", "КПК", "ГПК", "КАС");

    private final SyntheticDecision facts;
    private final Set<PlantedPattern> plants;
    private final Map<Authority.Role, List<SampleArticle>> byRole = new EnumMap<>(Authority.Role.class);
    private final SplittableRandom random;
    private final StringBuilder text = new StringBuilder();

    SyntheticText(SyntheticDecision facts, Set<PlantedPattern> plants, SplittableRandom random) {
        this.plants = plants;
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
        boolean hasRoles = plants.contains(PlantedPattern.ROLES);
        facts.articles()
                .forEach(article -> byRole.computeIfAbsent(
                                hasRoles ? roleOf(article) : Authority.Role.REASONING, role -> new ArrayList<>())
                        .add(article));
        if (hasRoles) {
            text.append("ВСТАНОВИВ:\n");
            citeEach(Authority.Role.RETOLD, "Позивач посилається на положення ", ".\n");
            text.append("Дослідивши матеріали справи, суд дійшов такого висновку.\n");
        }
        List<List<SampleArticle>> byAct = lists(Authority.Role.REASONING);
        double length = isShort ? 0 : MEDIAN_LENGTH * Math.exp(Math.min(4, random.nextGaussian()));
        int passages = byAct.size() + 1;
        int written = 0;
        for (List<SampleArticle> articles : byAct) {
            fillTo(length * ++written / passages);
            text.append(isShort ? "За " : hasRoles ? OPENINGS.get(1) : pick(OPENINGS));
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

    /** What follows the reasons, given the operative part of an appeal or nothing. Call it once, after {@link #text}. */
    String ending(String operative) {
        if (!plants.contains(PlantedPattern.ROLES)) {
            return operative;
        }
        text.setLength(0);
        text.append("Керуючись ");
        citeEach(Authority.Role.BASIS, "", ", ");
        text.append("законом, суд\n").append(operative.isEmpty() ? "УХВАЛИВ:\nЗаяву розглянуто.\n" : operative);
        citeEach(Authority.Role.OPERATIVE, "Порядок оскарження визначено приписами ", ".\n");
        return text.toString();
    }

    private Authority.Role roleOf(SampleArticle article) {
        int tenth = random.nextInt(10);
        if (PROCEDURE.contains(article.act().name())) {
            return tenth == 0 ? Authority.Role.OPERATIVE : tenth < 7 ? Authority.Role.BASIS : Authority.Role.REASONING;
        }
        return tenth < (article.equals(ARGUED) ? 9 : 2) ? Authority.Role.RETOLD : Authority.Role.REASONING;
    }

    private void citeEach(Authority.Role role, String before, String after) {
        for (List<SampleArticle> articles : lists(role)) {
            text.append(before);
            cite(articles, true);
            text.append(after);
        }
    }

    /** The articles of one act stand in one list. One that is to name a part stands alone. */
    private List<List<SampleArticle>> lists(Authority.Role role) {
        return List.copyOf(byRole.getOrDefault(role, List.of()).stream()
                .collect(groupingBy(
                        article -> plants.contains(PlantedPattern.PARTS)
                                        && (article.equals(THEFT) || random.nextInt(4) == 0)
                                ? article.key()
                                : article.act().key(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }

    private int partOf(SampleArticle article) {
        if (!article.equals(THEFT)) {
            return 1 + random.nextInt(2);
        }
        return !facts.date().isBefore(THEFT_AMENDED) && random.nextInt(10) > 0 ? 4 : 1 + random.nextInt(3);
    }

    private void cite(List<SampleArticle> articles, boolean isShort) {
        if (articles.size() == 1 && plants.contains(PlantedPattern.PARTS)) {
            text.append("ч. ").append(partOf(articles.get(0))).append(" ст. ");
        } else if (articles.size() == 1) {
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
        if (WITH_YEAR.contains(act.key()) && !act.inForceOn(facts.date())) {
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
