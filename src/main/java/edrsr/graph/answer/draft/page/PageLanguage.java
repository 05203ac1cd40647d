package edrsr.graph.answer.draft.page;

import edrsr.graph.base.storage.Installation;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The languages of the page. Its words and the notes of a check are written in English. The resource {@code uk.tsv} has
 * their Ukrainian, where {@code {}} stands for a part that is translated in its turn, and {@code {#}} for a day, a number or an id.
 */
public enum PageLanguage {
    UK,
    EN;

    private static final Pattern GAP = Pattern.compile("\\{#?}");
    private static final Pattern DAY = Pattern.compile("\\b(\\d{4})-(\\d\\d)-(\\d\\d)\\b");
    private static final List<Phrase> UKRAINIAN = Installation.resource(PageLanguage.class, "uk.tsv")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(Phrase::of)
            .toList();

    private record Phrase(Pattern english, String ukrainian) {
        static Phrase of(String line) {
            String[] both = line.split("\t", -1);
            return new Phrase(
                    Pattern.compile(Pattern.quote(both[0])
                            .replace("{#}", "\\E(\\S+)\\Q")
                            .replace("{}", "\\E(.+?)\\Q")),
                    both[1]);
        }
    }

    /** What has no translation stays as it is. */
    String say(String english) {
        return this == EN ? english : DAY.matcher(translated(english)).replaceAll("$3.$2.$1");
    }

    String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static String translated(String english) {
        for (Phrase phrase : UKRAINIAN) {
            Matcher parts = phrase.english().matcher(english);
            if (parts.matches()) {
                Iterator<String> each = IntStream.rangeClosed(1, parts.groupCount())
                        .mapToObj(parts::group)
                        .iterator();
                return GAP.matcher(phrase.ukrainian())
                        .replaceAll(gap -> Matcher.quoteReplacement(
                                gap.group().equals("{}") ? translated(each.next()) : each.next()));
            }
        }
        return english;
    }
}
