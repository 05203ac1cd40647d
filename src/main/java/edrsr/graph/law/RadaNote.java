package edrsr.graph.law;

import edrsr.graph.legislation.ArticleNumber;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One of the notes in braces with which the Rada tells what happened to a provision. */
public record RadaNote(String text) {
    private static final List<Pattern> ORDINALS = Stream.of(
                    "перш друг трет четверт п.ят шост сьом восьм дев.ят десят одинадцят дванадцят тринадцят чотирнадцят п.ятнадцят шістнадцят сімнадцят вісімнадцят дев.ятнадцят двадцят"
                            .split(" ", -1))
            .map(stem -> Pattern.compile(stem + "(ь?ої|[уаюя])"))
            .toList();
    private static final Pattern ARTICLE = Pattern.compile("(?iu)статт(?:я|ю|і|ею) (\\d+)(?: ?- ?(\\d+))?");
    private static final Pattern PART = Pattern.compile("(?iu)частин[ауиі] (двадцять )?(\\S+)");
    private static final Pattern POINT = Pattern.compile("^Пункт \"?([\\p{L}\\d.-]+)");
    private static final Pattern CAUSE =
            Pattern.compile("[№N] ?(\\d\\S*)(?: \\([^()]*\\))? від (\\d\\d)\\.(\\d\\d)\\.(\\d{4}|\\d\\d)");
    private static final Pattern DECISION = Pattern.compile("\\d+-р.*/\\d+");
    private static final Pattern DEFERRED = Pattern.compile("чинність через (три|шість) місяц\\S+ з дня (ухвалення)?");

    /** A law or a decision, with the day of its adoption. */
    public record Cause(String number, LocalDate date) {
        boolean isDecision() {
            return DECISION.matcher(number).matches();
        }
    }

    Optional<ArticleNumber> article() {
        Matcher number = ARTICLE.matcher(text);
        return number.find()
                ? ArticleNumber.parse(number.group(1) + (number.group(2) == null ? "" : "-" + number.group(2)))
                : Optional.empty();
    }

    /** Its number; empty if the note names none. */
    String part() {
        Matcher word = PART.matcher(text);
        return !word.find()
                ? ""
                : IntStream.range(0, ORDINALS.size())
                        .filter(i -> ORDINALS.get(i).matcher(word.group(2)).matches())
                        .mapToObj(i -> Integer.toString(i + (word.group(1) == null ? 1 : 21)))
                        .findFirst()
                        .orElse("");
    }

    boolean isOfArticle() {
        return text.matches("Статт[яю] .*");
    }

    boolean isOfPart() {
        return text.matches("Частин[ау] .*");
    }

    /** An exclusion that the Court has voided is none. */
    boolean excludes() {
        return text.matches("[^;]{0,90}(виключен[оа]|втрати(ла|в) чинність).*") && !text.contains("неконституційн");
    }

    public List<Cause> causes() {
        List<Cause> causes = new ArrayList<>();
        for (Matcher cause = CAUSE.matcher(text); cause.find(); ) {
            int year = Integer.parseInt(cause.group(4));
            try {
                causes.add(new Cause(
                        cause.group(1),
                        LocalDate.of(
                                year < 100 ? 1900 + year : year,
                                Integer.parseInt(cause.group(3)),
                                Integer.parseInt(cause.group(2)))));
            } catch (DateTimeException e) {
                // The note stays in the text, with its misprinted day.
            }
        }
        return causes;
    }

    /** A voided amendment brings the earlier text back, so it voids nothing that is there. */
    Optional<Voiding> voiding() {
        if (!text.contains("неконституційн") || text.matches("(?s).*(зміну|зміни|Закон) визнано.*")) {
            return Optional.empty();
        }
        Matcher point = POINT.matcher(text);
        boolean isOfPoint = point.find();
        Matcher deferred = DEFERRED.matcher(text);
        int months = !deferred.find()
                ? 0
                : deferred.group(2) == null ? -1 : deferred.group(1).equals("три") ? 3 : 6;
        boolean isWhole = (isOfArticle() || isOfPart() || isOfPoint)
                && months >= 0
                && !text.matches(".*( [ву] тім| [ву] тому, що| [ву] частині| щодо ).*");
        return causes().stream()
                .filter(Cause::isDecision)
                .findFirst()
                .map(cause -> new Voiding(
                        part(),
                        isOfPoint ? point.group(1) : "",
                        isWhole,
                        cause.date.plusMonths(Math.max(0, months)),
                        cause.number));
    }
}
