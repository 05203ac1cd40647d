package edrsr.graph.law;

import edrsr.graph.citation.grammar.LawNumber;
import edrsr.graph.legislation.ArticleNumber;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * The text of an act from one day on, as a file of the public archive has it. Lines that begin with «#» open the file. A list of
 * contents may follow, whose lines look like the articles' headings. Older texts are wrapped at a fixed width.
 *
 * @param basis the digits of the laws that made it
 */
public record Edition(LocalDate day, Set<Integer> basis, NavigableMap<ArticleNumber, Provision> articles) {
    private static final Pattern HEADING =
            Pattern.compile("Стаття (\\d{1,4})(?: ?[-–] ?(\\d{1,3}))? ?(?:\\.\\s*(.*))?");
    private static final Pattern DIVISION = Pattern.compile(
            "(Розділ|РОЗДІЛ|Глава|ГЛАВА|Підрозділ|Параграф|Книга|КНИГА|§) ?(\\S+(\\..*)?|\\S+ [\\p{Lu} ,'’-]+)|[\\p{Lu} ]*ЧАСТИНА");
    private static final Pattern CLOSING = Pattern.compile(
            ".{0,20}(ПРИКІНЦЕВІ|ПЕРЕХІДНІ).*|(Президент України|Голова Верховної Ради\\D*) ?\\p{Lu}\\. ?\\p{Lu}+|м\\. Київ.*");

    /** In braces, or in older texts in brackets. */
    private static final Pattern NOTE = Pattern.compile(
            "\\{([^{}]*+)}|\\( ((?:Статт[яю]|Частин[ау]|Пункт|Абзац|Кодекс|Закон) (?:[^()]++|\\([^()]*+\\))*+)\\)");

    private static final Pattern BEGINS_LINE = Pattern.compile("\\{|Стаття \\d|\\d[\\d.-]*[.)] |\\p{L}\\) ");

    /** In characters. Nearly all lines of a wrapped text are shorter. */
    private static final int WRAPPED = 80;

    /** A heading whose number is further on than this is quoted from another act. */
    private static final int LONGEST_GAP = 100;

    static Edition parse(LocalDate day, String text) {
        Set<Integer> basis = text.lines()
                .limit(3)
                .filter(line -> line.startsWith("# Підстава:"))
                .flatMap(line -> Arrays.stream(line.split("[ ,]+", -1)))
                .map(LawNumber::digitsOf)
                .collect(Collectors.toSet());
        NavigableMap<ArticleNumber, Provision> articles = new TreeMap<>();
        List<String> open = new ArrayList<>();
        ArticleNumber last = null;
        boolean isClosing = false;
        for (String line : withoutContents(paragraphs(text))) {
            Matcher heading = HEADING.matcher(line);
            ArticleNumber number = heading.matches() ? numberOf(heading) : null;
            RadaNote note = Provision.isNote(line) ? Provision.noteOf(line) : null;
            ArticleNumber gone = note != null
                            && note.isOfArticle()
                            && (note.excludes() || note.voiding().isPresent())
                    ? note.article().orElse(null)
                    : null;
            if (number != null && follows(number, last, isClosing)) {
                String rest = Objects.toString(heading.group(3), "");
                boolean isTitle = !rest.isEmpty() && !rest.matches(".*[.:;]|(?iu)виключен.");
                open = new ArrayList<>(
                        isTitle || rest.isEmpty() || rest.matches("(?iu)виключен.\\.?") ? List.of() : List.of(rest));
                articles.put(number, new Provision(number, isTitle ? rest : null, open));
                last = number;
            } else if (gone != null && !gone.equals(last)) {
                articles.putIfAbsent(gone, new Provision(gone, null, List.of(line)));
            } else if (DIVISION.matcher(line).matches() || CLOSING.matcher(line).matches()) {
                isClosing |= last != null && CLOSING.matcher(line).matches();
                open = new ArrayList<>();
            } else {
                open.add(line);
            }
        }
        return new Edition(day, basis, articles);
    }

    /** The final provisions quote the articles that they put into other acts. */
    private static boolean follows(ArticleNumber number, @Nullable ArticleNumber last, boolean isClosing) {
        return last == null
                || (number.compareTo(last) > 0 && number.base() - last.base() <= (isClosing ? 1 : LONGEST_GAP));
    }

    private static ArticleNumber numberOf(Matcher heading) {
        return new ArticleNumber(
                Integer.parseInt(heading.group(1)), heading.group(2) == null ? 0 : Integer.parseInt(heading.group(2)));
    }

    /** The contents end where the numbers begin again. They are contents only if most of their headings follow each other. */
    private static List<String> withoutContents(List<String> lines) {
        ArticleNumber first = null;
        int headings = 0;
        int adjoining = 0;
        for (int i = 0, previous = -2; i < lines.size(); i++) {
            Matcher heading = HEADING.matcher(lines.get(i));
            if (heading.matches()) {
                if (first != null && numberOf(heading).compareTo(first) <= 0) {
                    return 2 * adjoining >= headings - 1 ? lines.subList(i, lines.size()) : lines;
                }
                first = first == null ? numberOf(heading) : first;
                headings++;
                adjoining += previous == i - 1 ? 1 : 0;
                previous = i;
            }
        }
        return lines;
    }

    /** One line for each paragraph and for each note. */
    private static List<String> paragraphs(String text) {
        String plain = text.replace("\\", "").replace('\u00a0', ' ');
        boolean isWrapped = plain.lines()
                                        .filter(line -> line.length() > WRAPPED && !line.matches("[#{].*"))
                                        .count()
                                * 50
                        <= plain.lines().count()
                && plain.lines().filter(line -> line.matches("\\p{Ll}.*[^.;:]")).count() > 2;
        List<String> paragraphs = new ArrayList<>();
        NOTE.matcher(plain)
                .replaceAll(note -> Matcher.quoteReplacement(
                        "\n{" + StringUtils.normalizeSpace(note.group(note.group(1) != null ? 1 : 2)) + "}\n"))
                .lines()
                .map(StringUtils::normalizeSpace)
                .filter(line -> !line.isEmpty() && !line.startsWith("#") && !line.startsWith("<"))
                .forEach(line -> {
                    String before = paragraphs.isEmpty() ? "." : paragraphs.get(paragraphs.size() - 1);
                    if (isWrapped && goesOn(before, line)) {
                        paragraphs.set(paragraphs.size() - 1, before + " " + line);
                    } else {
                        paragraphs.add(line);
                    }
                });
        return paragraphs;
    }

    private static boolean goesOn(String before, String line) {
        return !StringUtils.containsAny(StringUtils.right(before, 1), ".;:}")
                && !BEGINS_LINE.matcher(line).lookingAt()
                && !DIVISION.matcher(line).matches()
                && !CLOSING.matcher(line).matches()
                && (Character.isLowerCase(line.charAt(0))
                        || !(HEADING.matcher(before).matches()
                                || DIVISION.matcher(before).matches()));
    }
}
