package edrsr.graph.authority.source;

import static java.util.Objects.requireNonNullElse;

import edrsr.graph.legislation.BylawCard;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.legislation.RadaCards;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a by-law's card by its number and day, or by its title. Not part of the library's API. */
public final class BylawCards {
    /** Cited too often by title alone to wait for the operator's cards. Their status is not known without those. */
    private static final List<BylawCard> ALWAYS = List.of(new BylawCard(
            "1306-2001-п",
            IssuerRule.CABINET,
            "1306",
            LocalDate.of(2001, 10, 10),
            InstrumentRule.TRAFFIC_RULES,
            RadaCards.Status.NOT_SET));

    private static final Pattern YEAR = Pattern.compile("(/(19|20)\\d\\d|(-(19|20)?\\d\\d)?-п)$");

    private final Map<String, List<BylawCard>> byNumberAndYear = new HashMap<>();
    private final Map<String, List<BylawCard>> byTitle = new HashMap<>();

    public BylawCards(Catalog catalog) {
        List<BylawCard> given = RadaCards.of(catalog).bylaws();
        for (BylawCard card : given) {
            add(card);
        }
        for (BylawCard known : ALWAYS) {
            BylawCard card =
                    of(known.issuer(), known.number(), known.date(), null).orElse(known);
            byNumberAndYear.putIfAbsent(key(known.number(), known.date()), List.of(card));
            byTitle.put(Titles.key(known.title()), List.of(card));
        }
    }

    private void add(BylawCard card) {
        byNumberAndYear
                .computeIfAbsent(key(card.number(), card.date()), key -> new ArrayList<>(1))
                .add(card);
        byTitle.computeIfAbsent(Titles.key(Titles.ofInstrument(card.title())), key -> new ArrayList<>(1))
                .add(card);
    }

    /** The one card that fits all that is told. Many bodies share a number, so for them the day must be the card's. */
    public Optional<BylawCard> of(
            @Nullable String issuer, @Nullable String number, @Nullable LocalDate date, @Nullable String title) {
        List<BylawCard> cards = number != null && date != null
                ? byNumberAndYear.get(key(number, date))
                : title == null ? null : byTitle.get(Titles.key(title));
        List<BylawCard> fitting = requireNonNullElse(cards, List.<BylawCard>of()).stream()
                .filter(card -> issuer == null || issuer.equals(card.issuer()))
                .filter(card -> number == null || digits(number).equalsIgnoreCase(digits(card.number())))
                .filter(card -> date == null
                        || date.equals(card.date())
                        || (number != null && issuer != null && !issuer.equals(IssuerRule.OTHER)))
                .toList();
        List<BylawCard> titled = fitting.size() < 2 || title == null
                ? fitting
                : fitting.stream()
                        .filter(card ->
                                Titles.key(Titles.ofInstrument(card.title())).startsWith(Titles.key(title)))
                        .toList();
        return titled.size() == 1 ? Optional.of(titled.get(0)) : Optional.empty();
    }

    /** A number without the year that a text may add or leave out: «64» for «64/2022», «1078» for «1078-2003-п». */
    public static String digits(String number) {
        return number.indexOf('/') < 0 && number.indexOf('-') < 0
                ? number
                : YEAR.matcher(number).replaceFirst("");
    }

    private static String key(String number, LocalDate date) {
        return digits(number).toLowerCase(Locale.ROOT) + " " + date.getYear();
    }
}
