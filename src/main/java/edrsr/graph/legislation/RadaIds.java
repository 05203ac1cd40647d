package edrsr.graph.legislation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ids under which the Verkhovna Rada's site keeps acts. */
public final class RadaIds {
    /** The fourteenth convocation renamed itself the third, so both numerals lead to 14. */
    private static final Map<String, Integer> CONVOCATIONS = Map.of(
            "XII", 12, "XIII", 13, "XIV", 14, "III", 14, "IV", 15, "V", 16, "VI", 17, "VII", 18, "VIII", 19, "IX", 20);

    private static final Pattern ID = Pattern.compile("(\\d{1,5})-(\\d\\d)");

    private RadaIds() {}

    /** {@code 3674-17} for {@code 3674-VI}; null for a number without a known convocation. */
    public static @Nullable String ofLaw(String number) {
        if (number.endsWith("-ВР")) {
            return number;
        }
        int dash = number.indexOf('-');
        Integer convocation = dash < 0 ? null : CONVOCATIONS.get(number.substring(dash + 1));
        return convocation == null ? null : number.substring(0, dash + 1) + convocation;
    }

    /** {@code 3674-VI} for the 3674 and 17 of a Rada id, which texts also give as the law's number. */
    public static Optional<String> lawNumber(int digits, int convocation) {
        return CONVOCATIONS.entrySet().stream()
                .filter(entry -> entry.getValue() == convocation)
                // The renaming came after law 1458.
                .filter(entry -> convocation != 14 || entry.getKey().equals(digits <= 1458 ? "XIV" : "III"))
                .map(entry -> digits + "-" + entry.getKey())
                .findFirst();
    }

    /** The act's page. */
    public static String page(String radaId) {
        return "https://zakon.rada.gov.ua/laws/show/"
                + URLEncoder.encode(radaId, UTF_8).replace("%2F", "/");
    }

    /** The number by which a law is cited, for its Rada id; the id itself where it tells none. */
    static String numberOf(String radaId) {
        Matcher id = ID.matcher(radaId);
        return (id.matches()
                        ? lawNumber(Integer.parseInt(id.group(1)), Integer.parseInt(id.group(2)))
                        : Optional.<String>empty())
                .orElse(plain(radaId));
    }

    /** An id as the catalog spells it. The Code of Administrative Offences is also kept as two documents. */
    static String plain(String radaId) {
        String id = radaId.strip().toLowerCase(Locale.ROOT);
        return id.endsWith("-вр")
                ? id.replace("-вр", "-ВР")
                : id.equals("80731-10") || id.equals("80732-10") ? "8073-10" : id;
    }
}
