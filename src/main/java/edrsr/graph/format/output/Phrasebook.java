package edrsr.graph.format.output;

import edrsr.graph.base.storage.Installation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The words of a page in one language. The program writes English, and the resource {@code uk.tsv} beside the page's class has each
 * phrase with its Ukrainian. The first line that fits is taken, and gaps keep their order.
 *
 * <ul>
 * <li>{@code {}} is a part that is translated in its turn, {@code {#}} a day or an id, and {@code {n}} a quantity.
 * <li>In English, {@code (s)} is the ending of a plural.
 * <li>In Ukrainian, {@code {рік|роки|років}} are the forms after the last quantity.
 * </ul>
 */
public final class Phrasebook {
    private static final Pattern GAP = Pattern.compile("\\{([^{}]*)}");
    private static final Pattern DAY = Pattern.compile("(?<![\\w/-])(\\d{4})-(\\d\\d)-(\\d\\d)\\b");
    private static final String QUANTITY = "[+-]?\\d+(?:,\\d{3})*(?:\\.\\d+)?%?";

    private record Phrase(Pattern english, String ukrainian) {
        static Phrase of(String line) {
            String[] both = line.split("\t", -1);
            return new Phrase(
                    Pattern.compile(Pattern.quote(both[0])
                            .replace("{#}", "\\E(\\S+)\\Q")
                            .replace("{n}", "\\E(" + QUANTITY + ")\\Q")
                            .replace("(s)", "\\Es?\\Q")
                            .replace("{}", "\\E(.+?)\\Q")),
                    both[1]);
        }
    }

    private final Language language;
    private final List<Phrase> phrases;
    private final Map<String, String> names = new HashMap<>();

    public Phrasebook(Language language, Class<?> beside) {
        this.language = language;
        this.phrases = language == Language.EN
                ? List.of()
                : Installation.resource(beside, "uk.tsv")
                        .lines()
                        .filter(line -> !line.startsWith("#"))
                        .map(Phrase::of)
                        .toList();
    }

    public Language language() {
        return language;
    }

    /** Adds a name that the data gives in both languages. */
    public void learn(String english, String ukrainian) {
        names.put(english, ukrainian);
    }

    /** What has no translation stays as it is. */
    public String say(String english) {
        return language == Language.EN
                ? english
                : DAY.matcher(translated(english)).replaceAll("$3.$2.$1");
    }

    /** Renders a template, in which the section {@code say} is translated and {@code lang} is the language's code. */
    public String render(Class<?> beside, String template, Object model) {
        return Templates.render(
                beside, template, model, Map.of("say", (Function<String, String>) this::say, "lang", language.code()));
    }

    private String translated(String english) {
        if (names.containsKey(english)) {
            return names.get(english);
        }
        for (Phrase phrase : phrases) {
            Matcher parts = phrase.english().matcher(english);
            if (parts.matches()) {
                return filled(phrase.ukrainian(), parts);
            }
        }
        return english;
    }

    private String filled(String ukrainian, Matcher parts) {
        StringBuilder said = new StringBuilder();
        Matcher gap = GAP.matcher(ukrainian);
        String quantity = "";
        for (int part = 1; gap.find(); ) {
            String kind = gap.group(1);
            String given = kind.contains("|") ? "" : parts.group(part++);
            quantity = kind.equals("n") ? given : quantity;
            gap.appendReplacement(
                    said,
                    Matcher.quoteReplacement(
                            switch (kind) {
                                case "" -> translated(given);
                                case "#" -> given;
                                case "n" -> language.number(given);
                                default -> kind.split("\\|", -1)[formAfter(quantity)];
                            }));
        }
        return gap.appendTail(said).toString();
    }

    private static int formAfter(String quantity) {
        return quantity.contains(".")
                ? 1
                : quantity.matches(".*(?<!1)1") ? 0 : quantity.matches(".*(?<!1)[234]") ? 1 : 2;
    }
}
