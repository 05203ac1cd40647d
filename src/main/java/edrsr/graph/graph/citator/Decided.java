package edrsr.graph.graph.citator;

import static java.util.Objects.requireNonNull;

import edrsr.graph.authority.Disposition;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One decision of a case, with the appeals that name it. It may be one that the corpus lacks and an appeal names. */
final class Decided {
    static final long ABSENT = -1;

    /** An appeal's word on a decision. */
    record Review(Decided by, Disposition.Result outcome) {}

    final long docId;
    final String number;
    final @Nullable LocalDate date;

    /** The register's code, or 0. */
    final int form;

    final int instance;
    final @Nullable String court;
    final List<Disposition.Reviewed> names;

    final List<Review> reviews = new ArrayList<>(0);

    /** Reversals and changes that may be of this decision, or may no longer stand. */
    final List<Review> doubts = new ArrayList<>(0);

    /** The review by which it is reversed or modified today. */
    @Nullable
    Review effect;

    Decided(
            long docId,
            String number,
            @Nullable LocalDate date,
            int form,
            int instance,
            @Nullable String court,
            List<Disposition.Reviewed> names) {
        this.docId = docId;
        this.number = number;
        this.date = date;
        this.form = form;
        this.instance = instance;
        this.court = court;
        this.names = names;
    }

    boolean isReversed() {
        return effect != null && effect.outcome() == Disposition.Result.REVERSED;
    }

    /**
     * Goes through its reviews by their days. A review that was itself reversed has no effect, and one that keeps the decision
     * in force undoes an earlier reversal, unless it upholds that too. Every later decision must be settled before.
     */
    void settle() {
        reviews.sort(Comparator.comparing(review -> review.by().lateness()));
        for (Review review : reviews) {
            if (review.by().isReversed()) {
                continue;
            }
            if (review.outcome() != Disposition.Result.AFFIRMED) {
                if (review.by().doubts.stream().anyMatch(doubt -> doubt.outcome() == Disposition.Result.REVERSED)) {
                    doubts.add(review);
                } else if (!isReversed()
                        || review.outcome() == Disposition.Result.REVERSED
                        || wordOn(requireNonNull(effect).by(), review.by()) != Disposition.Result.AFFIRMED) {
                    effect = review;
                }
                continue;
            }
            doubts.removeIf(doubt -> reviews.contains(doubt));
            Disposition.Result onEarlier = effect == null ? null : wordOn(effect.by(), review.by());
            if (isReversed() && onEarlier == Disposition.Result.MODIFIED) {
                effect = new Review(review.by(), Disposition.Result.MODIFIED);
            } else if (isReversed() && onEarlier == null) {
                // Two appeals of one instance that disagree leave it open.
                if (requireNonNull(effect).by().instance == review.by().instance
                        && review.by().names.size() == 1) {
                    doubts.add(effect);
                }
                effect = null;
            }
        }
    }

    private static Disposition.@Nullable Result wordOn(Decided earlier, Decided later) {
        return earlier.reviews.stream()
                .filter(review -> review.by().equals(later))
                .map(Review::outcome)
                .findFirst()
                .orElse(null);
    }

    /** Rises with the day. An undated decision is last, and on one day an appeal follows what it may review. */
    long lateness() {
        return 2 * (date == null ? Integer.MAX_VALUE : date.toEpochDay()) + (names.isEmpty() ? 0 : 1);
    }
}
