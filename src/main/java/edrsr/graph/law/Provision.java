package edrsr.graph.law;

import edrsr.graph.legislation.ArticleNumber;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** An article as one edition has it. Each line is a paragraph, or a note in braces. */
public record Provision(ArticleNumber number, @Nullable String title, List<String> lines) {
    private static final Pattern NUMBERED = Pattern.compile("(\\d{1,2})(?: ?- ?(\\d))? ?\\.(?!\\d)");

    public List<RadaNote> notes() {
        return lines.stream().filter(Provision::isNote).map(Provision::noteOf).toList();
    }

    /** A voided article keeps its text, and an excluded one has only its notes. */
    public boolean hasText() {
        return !lines.stream().allMatch(Provision::isNote);
    }

    public boolean hasNumberedParts() {
        return lines.stream()
                .filter(line -> !isNote(line))
                .limit(1)
                .anyMatch(line -> NUMBERED.matcher(line).lookingAt());
    }

    /** The note that excluded it, or with a {@code part} that part. */
    public Optional<RadaNote> exclusion(String part) {
        return notes().stream()
                .filter(note -> note.excludes()
                        && (part.isEmpty()
                                ? note.isOfArticle()
                                : note.isOfPart() && note.part().equals(part)))
                .findFirst();
    }

    public List<Voiding> voidings() {
        return notes().stream().flatMap(note -> note.voiding().stream()).toList();
    }

    /** The lines of each part that has a text. Where the act does not number its parts, they are counted by its paragraphs. */
    public Map<String, List<String>> parts() {
        Map<String, List<String>> parts = new LinkedHashMap<>();
        boolean isNumbered = hasNumberedParts();
        List<String> open = new ArrayList<>();
        int last = 0;
        // A table within a part has numbers of its own.
        int nested = 0;
        for (String line :
                lines.stream().takeWhile(one -> !one.startsWith("Примітк")).toList()) {
            Matcher number = NUMBERED.matcher(line);
            if (isNumbered && number.lookingAt()) {
                int base = Integer.parseInt(number.group(1));
                boolean isNested = (nested > 0 && base == nested + 1) || (base <= last && number.group(2) == null);
                nested = isNested ? base : 0;
                if (!isNested) {
                    last = base;
                    open = parts.computeIfAbsent(
                            base + (number.group(2) == null ? "" : "-" + number.group(2)), part -> new ArrayList<>());
                }
            } else if (isNote(line) && noteOf(line).isOfPart() && noteOf(line).excludes()) {
                last += !isNumbered && noteOf(line).part().equals(Integer.toString(last + 1)) ? 1 : 0;
                open = new ArrayList<>();
            } else if (isNote(line) && noteOf(line).isOfArticle()) {
                open = new ArrayList<>();
            } else if (!isNumbered && Character.isUpperCase(line.charAt(0))) {
                open = parts.computeIfAbsent(Integer.toString(++last), part -> new ArrayList<>());
            }
            open.add(line);
        }
        return parts;
    }

    /** Whether one of these lines begins a point, as «3)», «а)» or «14.1.175.». */
    public static boolean hasPoint(List<String> lines, String point) {
        Pattern start = Pattern.compile(Pattern.quote(point).replace("-", "\\E ?- ?\\Q") + " ?(\\)|\\.(?!\\d))");
        return lines.stream().anyMatch(line -> start.matcher(line).lookingAt());
    }

    static boolean isNote(String line) {
        return line.startsWith("{");
    }

    static RadaNote noteOf(String line) {
        return new RadaNote(StringUtils.strip(line, "{} "));
    }
}
