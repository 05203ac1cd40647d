package edrsr.graph.citation.grammar;

import edrsr.graph.text.Letters;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** The shapes of case numbers, and their one spelling. */
public final class CaseNumber {

    /** «2-354/2006», «10/4б», «2а-1234/10/1570». */
    private static final Pattern OLD = Pattern.compile("([^/\\d]*+\\d[^/]*+|[а-яіє]{1,3})(/[^/]++){1,4}");

    /** «6-75цс13», «2-1234». */
    private static final Pattern OLD_WITHOUT_SLASH =
            Pattern.compile("\\d{1,2}-\\d{1,6}[а-яіє]{1,4}(\\(\\d\\d\\))?\\d{2}"
                    + "|([1-6]|11|22|33)[а-яіє]{0,3}(-[а-яіє]{1,3})?-\\d{1,5}(-\\d{2,4}){0,2}");

    /**
     * «2/752/2794/14», «11-кп/774/2081/14», «к/990/42237/23»: kind, court, serial number, year. Until 2012 cases were
     * numbered so themselves, and some administrative courts went on with «П/811/1234/16».
     */
    private static final Pattern PROCEEDING =
            Pattern.compile("(\\d{1,2}(-?[а-яіє]+)*|к)/\\d{3,4}/\\d{1,6}/(20)?(1[3-9]|[2-9]\\d)");

    /** «7-рп/2016», «1-р/2018». */
    private static final Pattern CONSTITUTIONAL = Pattern.compile("\\d+-(рп|р|уп|в|зп)/\\d{2,4}");

    /** «1-10/2004», «3-11/2021». */
    private static final Pattern OF_CONSTITUTIONAL_COURT = Pattern.compile("[1-4]-\\d{1,3}/(\\d\\d|\\d{4})");

    private static final Pattern FORMER_SUPREME =
            Pattern.compile("(6-\\d{1,5}цс|3-\\d{1,5}гс|5-\\d{1,5}кс|21-\\d{1,5}а)1[0-7]");

    private static final Pattern DOTTED = Pattern.compile("\\d\\.\\d{3}\\.20\\d\\d\\.\\d{6}");

    private static final int SHORT_YEAR_DIGITS = 2;
    private static final int YEAR_DIGITS = 4;

    private static final int LEAST_COURT_DIGITS = 3;
    private static final int MOST_COURT_DIGITS = 4;
    private static final int MOST_SERIAL_DIGITS = 6;
    private static final int MOST_SUFFIX_LETTERS = 2;

    private CaseNumber() {}

    /** Small Cyrillic letters, plain dashes, no spaces. */
    static String spelled(String text, int from, int to) {
        char[] number = new char[to - from];
        int length = 0;
        for (int i = from; i < to; i++) {
            char folded = Letters.fold(text.charAt(i));
            if (folded != ' ' && folded != '#') {
                number[length++] =
                        Letters.isCyrillic(folded) || Letters.isDigit(folded) || folded == '-' || folded == '"'
                                ? folded
                                : Character.toLowerCase(text.charAt(i));
            }
        }
        return new String(number, 0, length);
    }

    /** The numbers in a decision's metadata, which may give two: «921/42/24 (608/1610/24)». */
    public static List<String> inMetadata(String given) {
        List<String> numbers = new ArrayList<>(1);
        for (int from = 0, to = 0; to <= given.length(); to++) {
            if (to == given.length() || "(),;".indexOf(Letters.fold(given.charAt(to))) >= 0) {
                String number = spelled(given, from, to);
                if (!number.isEmpty()) {
                    numbers.add(number);
                }
                from = to + 1;
            }
        }
        return numbers;
    }

    /** Since 2013: court, serial number, year, and perhaps a letter for the kind of justice, as in «761/9584/15-ц». */
    public static boolean isUnified(String number) {
        int court = afterDigits(number, 0);
        if (number.startsWith(".", court)) {
            return isDotted(number);
        }
        int serial = number.startsWith("/", court) ? afterDigits(number, court + 1) : court;
        int year = number.startsWith("/", serial) ? afterDigits(number, serial + 1) : serial;
        int serialDigits = serial - court - 1;
        int yearDigits = year - serial - 1;
        return court >= LEAST_COURT_DIGITS
                && court <= MOST_COURT_DIGITS
                && serialDigits >= 1
                && serialDigits <= MOST_SERIAL_DIGITS
                && (yearDigits == SHORT_YEAR_DIGITS || yearDigits == YEAR_DIGITS)
                && (year == number.length() || isSuffix(number, year));
    }

    /** «6-75цс13». Today's court numbers its proceedings alike, with other first digits. */
    static boolean isOfFormerSupremeCourt(String number) {
        return number.indexOf('/') < 0 && FORMER_SUPREME.matcher(number).matches();
    }

    private static boolean isDotted(String number) {
        return DOTTED.matcher(number).matches();
    }

    static boolean mayBeConstitutional(String number) {
        return OF_CONSTITUTIONAL_COURT.matcher(number).matches();
    }

    /** The year in which a case with a unified number was opened. */
    public static OptionalInt yearOf(String number) {
        if (!isUnified(number) || !number.contains("/")) {
            return OptionalInt.empty();
        }
        int end = afterDigits(number, number.lastIndexOf('/') + 1);
        return OptionalInt.of(Integer.parseInt("20" + number.substring(end - SHORT_YEAR_DIGITS, end)));
    }

    /** «-ц», «-ад». */
    private static boolean isSuffix(String number, int dash) {
        return number.charAt(dash) == '-'
                && number.length() - dash - 1 <= MOST_SUFFIX_LETTERS
                && Letters.isCyrillic(number.charAt(number.length() - 1));
    }

    private static int afterDigits(String number, int from) {
        int end = from;
        while (end < number.length() && Letters.isDigit(number.charAt(end))) {
            end++;
        }
        return end;
    }

    static boolean isOld(String written) {
        String number = written.replace('\\', '/');
        int slash = number.indexOf('/');
        if (slash < 0) {
            return OLD_WITHOUT_SLASH.matcher(number).matches();
        }
        // The Constitutional Court's numbers have one slash, and those of proceedings have more.
        Pattern noCase = slash == number.lastIndexOf('/') ? CONSTITUTIONAL : PROCEEDING;
        return OLD.matcher(number).matches() && !noCase.matcher(number).matches();
    }

    /** Whether two numbers differ at most in their suffix and in how the year is written. */
    public static boolean same(String first, String second) {
        String one = first.replace('\\', '/');
        String other = second.replace('\\', '/');
        return one.equals(other)
                || (one.regionMatches(0, other, 0, one.lastIndexOf('/') + 1)
                        && core(one).equals(core(other)));
    }

    /** What all spellings of a number share: «761/9584/15» for «761/9584/2015-ц». */
    public static String core(String number) {
        int year = number.lastIndexOf('/') + 1;
        int end = afterDigits(number, year);
        boolean hasYear = year > 0
                && (end - year == SHORT_YEAR_DIGITS || (end - year == YEAR_DIGITS && number.startsWith("20", year)));
        int letters = number.startsWith("-", end) ? end + 1 : end;
        boolean hasSuffix = letters < number.length()
                && number.length() - letters <= MOST_SUFFIX_LETTERS
                && Letters.isCyrillic(number.charAt(letters))
                && Letters.isCyrillic(number.charAt(number.length() - 1));
        if (!hasYear || (end < number.length() && !hasSuffix)) {
            return number;
        }
        return end - year == SHORT_YEAR_DIGITS
                ? number.substring(0, end)
                : number.substring(0, year) + number.substring(end - SHORT_YEAR_DIGITS, end);
    }

    /** The letters after its year, as «ц»; empty if there are none. */
    public static String suffix(String number) {
        int start = number.length();
        while (start > 0 && Letters.isCyrillic(number.charAt(start - 1))) {
            start--;
        }
        return start == number.length() || core(number).equals(number) ? "" : number.substring(start);
    }
}
