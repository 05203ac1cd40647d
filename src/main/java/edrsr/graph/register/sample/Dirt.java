package edrsr.graph.register.sample;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import edrsr.graph.format.input.Encodings;
import edrsr.graph.format.input.Years;
import edrsr.graph.register.Entry;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Soils a clean synthetic decision as the register's are soiled. The rates of damage are those that are reported for the
 * register, and the others are estimates. It draws its own random numbers, so the decision underneath stays the same.
 */
final class Dirt {
    private static final double MISDATED = 0.005;
    private static final double IN_THE_FUTURE = 0.0002;
    private static final double DUPLICATED = 0.005;
    private static final double WITHOUT_DATE = 0.005;
    private static final double WITHOUT_KIND = 0.01;
    private static final double WITHOUT_CASE = 0.005;
    private static final double MISSPELT_TITLE = 0.05;
    private static final double CITES_RARE_LAW = 0.05;
    private static final double RARE_LAW_NUMBERED = 0.3;
    private static final int RARE_LAW_ARTICLES = 30;
    private static final double OVERLOAD_PAGE = 0.03;
    private static final double LATIN1_PAGE = 0.004;
    private static final double FLATTENED = 0.2;

    private static final double RTF_ESCAPES = 0.65;
    private static final Years RTF_YEARS = new Years(2018, 2025);
    private static final double INTERLEAVED_F = 0.25;
    private static final Years F_YEARS = new Years(2006, 2012);

    /** The first year that wrong dates reach. */
    private static final int EARLIEST_YEAR = 1993;

    /** A slip in the second digit of the year. */
    private static final int CENTURY = 100;

    private static final Pattern TITLE = Pattern.compile("«Про [^«»]+»");
    private static final Pattern WARTIME_ARTICLE = Pattern.compile("\\b(111|114|436)-(\\d)\\b");
    private static final String LETTERS = "абвгдежзиклмнопрстуфхцчшщюя";
    private static final String NOTICE = "Єдиний державний реєстр судових рішень. Сервер перевантажений запитами.";

    private final SyntheticDecision clean;
    private final SplittableRandom random;

    Dirt(SyntheticDecision clean, SplittableRandom random) {
        this.clean = clean;
        this.random = random;
    }

    /** The rank of the made-up law that the decision also cites, if it cites one. It is drawn first. */
    OptionalInt rareLaw() {
        return chance(CITES_RARE_LAW) ? OptionalInt.of(RareLaws.draw(random)) : OptionalInt.empty();
    }

    /** One record, or two for a decision that was published again with its date corrected. */
    List<SampleRecord> records() {
        String text = damaged(misspelt(clean.text() + rareCitation()));
        SampleRecord record = new SampleRecord(
                clean.docId(),
                date(),
                chance(WITHOUT_KIND) ? null : clean.justiceKind(),
                clean.form(),
                clean.categoryCode(),
                clean.courtCode(),
                chance(WITHOUT_CASE) ? null : clean.causeNumber(),
                text);
        LocalDate date = record.date();
        return date != null && chance(DUPLICATED) ? List.of(record.dated(date.minusYears(1)), record) : List.of(record);
    }

    private String rareCitation() {
        OptionalInt law = rareLaw();
        return law.isEmpty()
                ? ""
                : "Див. ст. " + (1 + random.nextInt(RARE_LAW_ARTICLES)) + " Закону України «"
                        + RareLaws.title(law.getAsInt()) + "»"
                        + (chance(RARE_LAW_NUMBERED) ? " № " + RareLaws.number(law.getAsInt()) : "") + ".\n";
    }

    private @Nullable LocalDate date() {
        if (chance(MISDATED)) {
            return clean.date().withYear(random.nextInt(EARLIEST_YEAR, SyntheticRegister.LAST_YEAR));
        }
        return chance(IN_THE_FUTURE) ? clean.date().plusYears(CENTURY) : chance(WITHOUT_DATE) ? null : clean.date();
    }

    private String misspelt(String text) {
        return TITLE.matcher(text)
                .replaceAll(title ->
                        Matcher.quoteReplacement(chance(MISSPELT_TITLE) ? withSlip(title.group()) : title.group()));
    }

    /** One letter is lost, doubled, replaced, or changes places with the next. */
    private String withSlip(String title) {
        int[] letters = IntStream.range(0, title.length() - 1)
                .filter(i -> Character.isLowerCase(title.charAt(i)) && Character.isLowerCase(title.charAt(i + 1)))
                .toArray();
        int at = letters[random.nextInt(letters.length)];
        StringBuilder slip = new StringBuilder(title);
        return (switch (random.nextInt(4)) {
                    case 0 -> slip.deleteCharAt(at);
                    case 1 -> slip.insert(at, title.charAt(at));
                    case 2 ->
                        slip.replace(at, at + 1, String.valueOf(LETTERS.charAt(random.nextInt(LETTERS.length()))));
                    default -> slip.deleteCharAt(at).insert(at + 1, title.charAt(at));
                })
                .toString();
    }

    /** The first line stays whole, since it is what marks the text as synthetic. */
    private String damaged(String text) {
        int year = clean.date().getYear();
        String body = text.substring(Entry.SYNTHETIC_MARK.length());
        body = chance(FLATTENED) ? WARTIME_ARTICLE.matcher(body).replaceAll("$1$2") : body;
        if (chance(OVERLOAD_PAGE)) {
            body = "\n" + new String(NOTICE.getBytes(UTF_8), Encodings.WINDOWS_1251);
        } else if (chance(LATIN1_PAGE)) {
            body = "\n"
                    + new String(
                            ("<html><body><p>" + body.replace("\n", "<br>") + "</p></body></html>")
                                    .getBytes(Encodings.WINDOWS_1251),
                            ISO_8859_1);
        } else if (RTF_YEARS.contains(year) && chance(RTF_ESCAPES)) {
            body = body.replace("ст. ", "ст.\\~").replace("№ ", "№\\~");
        } else if (F_YEARS.contains(year) && chance(INTERLEAVED_F)) {
            body = body.replaceAll("\\p{IsCyrillic}", "$0F");
        }
        return Entry.SYNTHETIC_MARK + body;
    }

    private boolean chance(double share) {
        return random.nextDouble() < share;
    }
}
