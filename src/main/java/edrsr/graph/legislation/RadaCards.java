package edrsr.graph.legislation;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the Verkhovna Rada's open data adds to a catalog beside its acts: which acts are known from their cards alone, and
 * which are out of force by a card that gives no day. Not part of the library's API.
 *
 * @param asOf the latest day on any card, by which every status held
 */
public record RadaCards(
        Set<String> onlyFromCards,
        Map<String, Status> statuses,
        List<BylawCard> bylaws,
        Map<String, List<LocalDate>> partlyVoided,
        LocalDate asOf) {
    static final RadaCards NONE = new RadaCards(Set.of(), Map.of(), List.of(), Map.of(), LocalDate.EPOCH);

    /** The statuses of a card, in the order of their codes. */
    public enum Status {
        NOT_SET(null),
        REPEALED(false),
        COMING_INTO_FORCE(false),
        SUSPENDED(false),
        RESTORED(true),
        IN_FORCE(true),
        NOT_IN_FORCE(false),
        NOT_APPLIED_IN_UKRAINE(false),
        IN_FORCE_IN_PART(null),
        REPEALED_BUT_FOR_SOME_PROVISIONS(null);

        private final @Nullable Boolean inForce;

        Status(@Nullable Boolean inForce) {
            this.inForce = inForce;
        }

        /** Null where it does not say, or it differs from one provision to another. */
        public @Nullable Boolean inForce() {
            return inForce;
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ').replace("ukraine", "Ukraine");
        }
    }

    /** The cards that a catalog has. */
    public static RadaCards of(Catalog catalog) {
        return catalog.cards();
    }

    public boolean isOnlyFromCard(Act act) {
        return onlyFromCards.contains(act.key());
    }

    public Status status(Act act) {
        return statuses.getOrDefault(act.key(), Status.NOT_SET);
    }

    /** The last day up to this one on which the Constitutional Court voided some provisions of an act. */
    public Optional<LocalDate> partlyVoidedBy(Act act, LocalDate day) {
        return partlyVoided.getOrDefault(RadaIds.plain(Objects.toString(act.radaId(), "")), List.of()).stream()
                .filter(one -> !one.isAfter(day))
                .max(Comparator.naturalOrder());
    }
}
