package edrsr.graph.graph.naming;

import static java.util.Objects.requireNonNull;

import edrsr.graph.authority.source.BylawCards;
import edrsr.graph.authority.source.EchrNames;
import edrsr.graph.authority.source.Titles;
import edrsr.graph.extract.SourceName;
import edrsr.graph.legislation.BylawCard;
import edrsr.graph.schema.SourceType;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The key that a spelling of a source has by itself, and the hints by which a spelling that says too little finds one. */
public final class SourceKeys {
    private static final Pattern DECREE_YEAR = Pattern.compile("/((?:19|20)\\d\\d)$");
    private static final Pattern SHORT_YEAR = Pattern.compile("/(9\\d)$");

    private final BylawCards cards;

    public SourceKeys(BylawCards cards) {
        this.cards = cards;
    }

    public Optional<BylawCard> card(SourceName name) {
        return name.type() == SourceType.BYLAW
                ? cards.of(name.issuer(), name.number(), name.date(), name.title())
                : Optional.empty();
    }

    /** The key of a source that is no provision. */
    public String of(SourceName name) {
        String whole = whole(name);
        if (whole != null) {
            return whole;
        }
        String told = name.type() == SourceType.ECHR_CASE
                ? EchrNames.key(requireNonNull(name.other() != null ? name.other() : name.title()))
                : name.number() != null
                        ? join(name.issuer(), name.other(), "№", name.number(), name.date())
                        : join(
                                name.date(),
                                name.title() != null ? Titles.key(name.title()).strip() : name.issuer());
        return name.type().label() + " ? " + told;
    }

    /** The key of a spelling that tells its source from all others, or null. */
    @Nullable
    public String whole(SourceName name) {
        BylawCard card = card(name).orElse(null);
        String number = card != null ? card.number() : name.number();
        LocalDate date = card != null ? card.date() : name.date();
        if (number == null) {
            return null;
        }
        return switch (name.type()) {
            case BYLAW -> bylaw(card != null ? card.issuer() : name.issuer(), number, date);
            case PLENUM_RESOLUTION -> date == null ? null : "Пленум " + number + " " + date;
            case CONSTITUTIONAL_DECISION ->
                number.contains("/")
                        ? "КСУ " + SHORT_YEAR.matcher(number).replaceFirst("/19$1")
                        : date == null ? null : "КСУ " + number + "/" + date.getYear();
            case ECHR_CASE -> "ЄСПЛ " + number;
            case BYLAW_POINT, TRANSITIONAL_PROVISION ->
                throw new IllegalArgumentException("a provision has the key of its act");
        };
    }

    /** The Cabinet's and the President's numbers start again each year. Other bodies share numbers, so theirs need the day. */
    private static @Nullable String bylaw(@Nullable String issuer, String number, @Nullable LocalDate date) {
        Matcher year = DECREE_YEAR.matcher(number);
        if (issuer == null || (date == null && (issuer.equals("other") || !year.find()))) {
            return null;
        }
        String digits = BylawCards.digits(number).toLowerCase(Locale.ROOT);
        return issuer.equals("other")
                ? "№ " + digits + " " + date
                : issuer + " " + digits + "/" + (date != null ? String.valueOf(date.getYear()) : year.group(1));
    }

    /** What a whole spelling answers to, apart from its title. */
    static List<String> answers(SourceName name) {
        String type = name.type().label();
        String number =
                name.number() == null ? null : BylawCards.digits(name.number()).toLowerCase(Locale.ROOT);
        return switch (name.type()) {
            case BYLAW ->
                List.of(
                        join(type, number, name.date()),
                        join(type, number, name.other()),
                        join(type, number, name.issuer(), name.other()),
                        join(type, number, Titles.actOf(name.issuer())),
                        join(type, number, name.issuer(), Titles.actOf(name.issuer())));
            case ECHR_CASE ->
                Stream.of(name.title(), name.other())
                        .filter(Objects::nonNull)
                        .map(known -> join(type, EchrNames.key(known)))
                        .toList();
            default -> List.of(join(type, name.date()), join(type, number, name.issuer()));
        };
    }

    /** What a spelling that is not whole asks for, apart from its title. */
    static List<String> asks(SourceName name) {
        String type = name.type().label();
        String number =
                name.number() == null ? null : BylawCards.digits(name.number()).toLowerCase(Locale.ROOT);
        return switch (name.type()) {
            case BYLAW ->
                number == null
                        ? List.of()
                        : List.of(
                                name.date() != null
                                        ? join(type, number, name.date())
                                        : join(type, number, name.issuer(), name.other()));
            case ECHR_CASE -> answers(name);
            default -> List.of(number == null ? join(type, name.date()) : join(type, number, name.issuer()));
        };
    }

    /** «… п. 2.5» for a by-law's point, with a section for a transitional provision. */
    public static String ofProvision(String parent, @Nullable String section, String point) {
        return join(parent, section == null ? null : "розд. " + section, "п.", point);
    }

    private static String join(@Nullable Object... parts) {
        StringJoiner joined = new StringJoiner(" ");
        for (Object part : parts) {
            if (part != null) {
                joined.add(part.toString());
            }
        }
        return joined.toString();
    }
}
