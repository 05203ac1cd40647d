package edrsr.graph.authority.outcome;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.Disposition;
import edrsr.graph.citation.grammar.Court;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One decision that an operative part names, and all that is done with it. */
final class Below {
    final Authority.Form form;
    final @Nullable LocalDate date;
    final @Nullable Court court;

    private boolean quashed;
    private boolean changed;
    private boolean kept;
    private boolean reworded;

    Below(Authority.Form form, @Nullable LocalDate date, @Nullable Court court) {
        this.form = form;
        this.date = date;
        this.court = court;
    }

    void dispose(Disposition.Result how, boolean inPart) {
        kept |= how == Disposition.Result.AFFIRMED;
        changed |= how == Disposition.Result.MODIFIED || (how == Disposition.Result.REVERSED && inPart);
        quashed |= how == Disposition.Result.REVERSED && !inPart;
    }

    /** A court also rewords a slip of its own, so that alone disposes of nothing. */
    void reword() {
        reworded = true;
    }

    boolean isDisposed() {
        return quashed || changed || kept;
    }

    int instance() {
        return court == null ? 0 : court.instance();
    }

    /** What is set aside for one person or claim and kept for another is modified. */
    Disposition.Reviewed reviewed() {
        Disposition.Result result = changed || (kept && (quashed || reworded))
                ? Disposition.Result.MODIFIED
                : quashed ? Disposition.Result.REVERSED : Disposition.Result.AFFIRMED;
        return new Disposition.Reviewed(
                date, form, instance() == 0 ? null : instance(), court == null ? null : court.key(), result);
    }
}
