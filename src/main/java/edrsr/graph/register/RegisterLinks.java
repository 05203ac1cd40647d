package edrsr.graph.register;

import edrsr.graph.base.error.BadInputException;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The addresses of decisions on the register's site. */
public final class RegisterLinks {
    private static final Pattern ID = Pattern.compile("(?i)(?:\\S*/Review/)?(\\d{1,18})/?");

    private RegisterLinks() {}

    public static String of(long docId) {
        return "https://reyestr.court.gov.ua/Review/" + docId;
    }

    /** From a link, or from the id alone. */
    public static OptionalLong idIn(String text) {
        Matcher id = ID.matcher(text.strip());
        return id.matches() ? OptionalLong.of(Long.parseLong(id.group(1))) : OptionalLong.empty();
    }

    /** The same for what a user gave. */
    public static long requireId(String given) {
        return idIn(given)
                .orElseThrow(() -> new BadInputException(
                        "«" + given + "» is neither a decision's id nor its link in the register."));
    }
}
