package edrsr.graph.answer.draft;

import edrsr.graph.law.LawRecord;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.ArticleHistory;
import edrsr.graph.legislation.ArticleNumber;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.legislation.RadaCards;
import java.time.LocalDate;
import java.util.Optional;

/** Whether an act or an article is in force on a day, by all that a catalog knows. */
final class Force {
    static final String UNCONFIRMED = "this rests on a model's memory, and no source of the catalog confirms it";

    private final ArticleHistory history;
    private final RadaCards cards;
    private final LocalDate day;

    Force(Catalog catalog, LocalDate day) {
        this.history = ArticleHistory.of(catalog);
        this.cards = RadaCards.of(catalog);
        this.day = day;
    }

    ArticleHistory.Standing of(Act act) {
        if (!act.inForceOn(day)) {
            return new ArticleHistory.Standing(
                    false,
                    act.hadBegunBy(day) ? "out of force since " + act.until() : "not yet in force",
                    act.hadBegunBy(day) && LawRecord.isUnconfirmed(act.key()) ? UNCONFIRMED : null);
        }
        Optional<LocalDate> early = history.earliestEnd(act).filter(first -> !day.isBefore(first));
        if (early.isPresent()) {
            return new ArticleHistory.Standing(
                    null, "sources disagree on whether it ended on " + early.get() + " or on " + act.until(), null);
        }
        RadaCards.Status status = cards.status(act);
        if (act.until() == null
                && status != RadaCards.Status.NOT_SET
                && !Boolean.TRUE.equals(status.inForce())
                && !(status == RadaCards.Status.COMING_INTO_FORCE && act.from() != null)) {
            // A card tells how things stood when it was fetched, and not since when.
            boolean holds = status == RadaCards.Status.COMING_INTO_FORCE
                    ? !day.isAfter(cards.asOf())
                    : !day.isBefore(cards.asOf());
            return new ArticleHistory.Standing(
                    holds ? status.inForce() : null,
                    "the Rada's card says «" + status.label() + "», and gives no day",
                    null);
        }
        if (act.adopted() == null && act.from() == null && act.until() == null) {
            return new ArticleHistory.Standing(null, null, null);
        }
        return cards.isOnlyFromCard(act) && act.until() == null && status == RadaCards.Status.NOT_SET
                ? new ArticleHistory.Standing(null, "the Rada's card gives no status", null)
                : new ArticleHistory.Standing(true, null, null);
    }

    ArticleHistory.Standing of(Act act, ArticleNumber article) {
        ArticleHistory.Standing whole = of(act);
        if (Boolean.FALSE.equals(whole.inForce())) {
            if (act.until() != null
                    && act.hadBegunBy(day)
                    && cards.status(act) == RadaCards.Status.REPEALED_BUT_FOR_SOME_PROVISIONS
                    && !history.hasSpared(act)) {
                return new ArticleHistory.Standing(
                        null,
                        "its act is out of force since " + act.until()
                                + ", but for some provisions that the Rada's card does not name",
                        null);
            }
            return act.hadBegunBy(day) && history.wasSpared(act, article)
                    ? new ArticleHistory.Standing(
                            null,
                            "its act is out of force since " + act.until()
                                    + ", but the repeal spared some of this article",
                            null)
                    : whole;
        }
        ArticleHistory.Standing own = history.on(day, act, article);
        if (Boolean.FALSE.equals(own.inForce()) && LawRecord.isUnconfirmed(act.keyOf(article))) {
            return new ArticleHistory.Standing(false, own.cause(), UNCONFIRMED);
        }
        if (whole.inForce() == null && !Boolean.FALSE.equals(own.inForce())) {
            return whole;
        }
        // Of a number that is beyond its act's list, nothing says that it is in force.
        return Boolean.TRUE.equals(own.inForce()) && act.numbering().isKnown() && !isOnRecord(act, article)
                ? new ArticleHistory.Standing(null, null, null)
                : own;
    }

    boolean isOnRecord(Act act, ArticleNumber article) {
        return act.numbering().lists(article) || !history.changes(act, article).isEmpty();
    }
}
