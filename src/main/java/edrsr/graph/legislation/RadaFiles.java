package edrsr.graph.legislation;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the Rada's {@code doc.txt} and {@code doc-dates.txt} a line at a time, and adds their laws, codes and conventions
 * to a catalog. Both have tabs, no header and no quoting. Not part of the library's API.
 */
public final class RadaFiles {
    private static final Pattern CARD = Pattern.compile("\\d+\t[^\t]+\t[^\t]*\t\\d\t[\\d|]*\t");
    private static final Pattern EVENT = Pattern.compile("\\d{8}\t[^\t]+\t\\d{1,3}(\t[^\t]*)?");
    private static final Pattern NUMBER = Pattern.compile("\\d+-[IVX]+|\\d+/\\d\\d-ВР");

    private static final int ID = 1;
    private static final int TITLE = 2;
    private static final int STATUS = 3;
    private static final int TYPES = 4;
    private static final int ISSUERS = 5;
    private static final int EDITED = 8;
    private static final int EVENT_CODE = 2;

    /** By a card's first type. The Rada's resolutions share the laws' numbers, and only the type tells them apart. */
    private static final Map<String, Act.Kind> KINDS =
            Map.of("1", Act.Kind.LAW, "20", Act.Kind.TREATY, "21", Act.Kind.CODE, "124", Act.Kind.CODE);

    /** The Rada, and that of the Ukrainian SSR. The database also has the laws of the USSR and of other states. */
    private static final Set<String> LEGISLATURES = Set.of("1", "600");

    /** Resolutions, the President's decrees, directives, the Cabinet's decrees, orders and decisions. */
    private static final Set<String> BYLAWS = Set.of("2", "3", "6", "8", "9", "22");

    private static final Map<String, String> ISSUERS_BY_CODE = Map.of("2", "КМУ", "4", "Президент");

    private static final Set<String> BEGINS = Set.of("1", "20");
    private static final Set<String> ENDS = Set.of("3", "15", "28");

    /** The Constitutional Court voided some provisions. The event does not say which. */
    private static final String PARTLY_VOIDED = "26";

    private static final String HEADER = "poddat";

    /** An event that waits for a condition is dated in this year. */
    private static final int CONDITIONAL = 3000;

    private final Map<String, List<LocalDate>> partlyVoided = new HashMap<>();

    private record Card(
            Act.Kind kind,
            String title,
            RadaCards.Status status,
            @Nullable LocalDate adopted,
            String number) {}

    private final Map<String, Card> cards = new LinkedHashMap<>();
    private final Map<String, BylawCard> bylaws = new LinkedHashMap<>();
    private final Map<String, LocalDate> firstDays = new HashMap<>();
    private final Map<String, LocalDate> lastDays = new HashMap<>();
    private LocalDate asOf = LocalDate.EPOCH;

    /** Whether a line is a card or an event. */
    public static boolean isLineOf(String line) {
        return line.regionMatches(true, 0, HEADER, 0, HEADER.length())
                || CARD.matcher(line).lookingAt()
                || EVENT.matcher(line).matches();
    }

    /** Takes a line of either file. Returns false if it is neither a card nor an event. */
    public boolean add(String line) {
        String[] cells = line.split("\t", -1);
        if (cells.length > ISSUERS && CARD.matcher(line).lookingAt()) {
            card(cells);
            return true;
        }
        LocalDate day = EVENT.matcher(line).matches() ? day(cells[0]) : null;
        if (day == null) {
            return isLineOf(line);
        }
        if (cells[EVENT_CODE].equals(PARTLY_VOIDED)) {
            partlyVoided
                    .computeIfAbsent(RadaIds.plain(cells[ID]), id -> new ArrayList<>())
                    .add(day);
        } else if (BEGINS.contains(cells[EVENT_CODE])) {
            firstDays.merge(RadaIds.plain(cells[ID]), day, (one, other) -> one.isBefore(other) ? one : other);
        } else if (ENDS.contains(cells[EVENT_CODE])) {
            lastDays.merge(RadaIds.plain(cells[ID]), day, (one, other) -> one.isAfter(other) ? one : other);
        }
        return true;
    }

    /** The catalog with all that was read. What it knows already stays, and only its empty days are filled. */
    public Catalog addTo(Catalog catalog) {
        Map<String, Act> acts = new LinkedHashMap<>();
        Map<String, RadaCards.Status> statuses = new HashMap<>();
        Map<String, String> names = new HashMap<>();
        Set<String> knownIds = new HashSet<>();
        for (Act act : catalog.acts()) {
            String id = RadaIds.plain(requireNonNullElse(act.radaId(), ""));
            knownIds.add(id);
            names.putIfAbsent(act.kind() + letters(act.name()), act.name());
            acts.put(act.key(), withDays(act, id));
            statuses.put(act.key(), statusOf(id));
        }
        Set<String> added = new HashSet<>();
        cards.forEach((id, card) -> {
            if (!knownIds.contains(id)) {
                String number = NUMBER.matcher(card.number()).matches() ? card.number() : null;
                String key = card.kind() == Act.Kind.LAW && number != null && !acts.containsKey(number) ? number : id;
                String name = names.computeIfAbsent(card.kind() + letters(card.title()), same -> card.title());
                acts.put(
                        key,
                        withDays(
                                new Act(
                                        key,
                                        card.kind(),
                                        name,
                                        card.title(),
                                        null,
                                        number,
                                        id,
                                        card.adopted(),
                                        null,
                                        null,
                                        Numbering.UNKNOWN,
                                        true),
                                id));
                statuses.put(key, card.status());
                added.add(key);
            }
        });
        return catalog.withCards(
                List.copyOf(acts.values()),
                new RadaCards(added, statuses, List.copyOf(bylaws.values()), Map.copyOf(partlyVoided), asOf));
    }

    private void card(String[] cells) {
        Act.Kind kind = KINDS.get(before('|', cells[TYPES]));
        String[] issued = before('|', cells[ISSUERS]).split(":", 3);
        LocalDate edited = cells.length > EDITED ? day(cells[EDITED]) : null;
        LocalDate adopted = issued.length > 1 ? day(issued[1]) : null;
        // An edition may be dated ahead, to the day on which an amendment will take effect.
        LocalDate seen = adopted != null ? adopted : edited;
        asOf = seen != null && seen.isAfter(asOf) ? seen : asOf;
        if (kind != null && !cells[TITLE].isBlank() && (kind == Act.Kind.TREATY || LEGISLATURES.contains(issued[0]))) {
            String number =
                    issued.length > 2 ? issued[2].strip().replace('І', 'I').replace('Х', 'X') : "";
            RadaCards.Status status = RadaCards.Status.values()[Integer.parseInt(cells[STATUS])];
            cards.put(RadaIds.plain(cells[ID]), new Card(kind, cells[TITLE].strip(), status, adopted, number));
        } else if (BYLAWS.contains(before('|', cells[TYPES]))
                && adopted != null
                && issued.length > 2
                && !issued[2].isBlank()) {
            bylaws.put(
                    cells[ID],
                    new BylawCard(
                            cells[ID],
                            ISSUERS_BY_CODE.getOrDefault(issued[0], "other"),
                            issued[2].strip(),
                            adopted,
                            cells[TITLE].strip(),
                            RadaCards.Status.values()[Integer.parseInt(cells[STATUS])]));
        }
    }

    /** An end is no end if the card says that the act is in force again, unless it is still to come. */
    private Act withDays(Act act, String id) {
        LocalDate last = lastDays.get(id);
        boolean isOver = last != null && (!Boolean.TRUE.equals(statusOf(id).inForce()) || last.isAfter(asOf));
        return new Act(
                act.key(),
                act.kind(),
                act.name(),
                act.title(),
                act.edition(),
                act.number(),
                act.radaId(),
                act.adopted(),
                act.from() != null ? act.from() : firstDays.get(id),
                act.until() != null || !isOver ? act.until() : last,
                act.numbering(),
                act.catalogued());
    }

    private RadaCards.Status statusOf(String id) {
        Card card = cards.get(id);
        return card == null ? RadaCards.Status.NOT_SET : card.status();
    }

    /** Titles that differ only in their quotes, spaces and capitals are one name. */
    private static String letters(String title) {
        return title.toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(c -> Character.isLetterOrDigit(c) && c != 'ʼ')
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    private static String before(char separator, String text) {
        int end = text.indexOf(separator);
        return end < 0 ? text : text.substring(0, end);
    }

    private static @Nullable LocalDate day(String text) {
        try {
            return text.isEmpty() || text.startsWith(Integer.toString(CONDITIONAL))
                    ? null
                    : LocalDate.parse(text, DateTimeFormatter.BASIC_ISO_DATE);
        } catch (DateTimeParseException e) {
            // Old cards have zeros for a month or a day that is not known.
            return null;
        }
    }
}
