package edrsr.graph.authority.ruling;

import static java.util.Objects.requireNonNull;

import edrsr.graph.authority.Authority;
import edrsr.graph.citation.grammar.Mention;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One ruling of a sentence, while it is being read. Its places are tokens of that sentence. */
final class RulingMention {
    final Mention.OfCase number;
    final int first;
    final int next;

    /** Where its case stands. */
    final int place;

    final @Nullable LocalDate date;
    Authority.@Nullable Forum forum;
    Authority.@Nullable Form form;

    @Nullable
    Long registerId;

    Authority.Treatment treatment = Authority.Treatment.MENTIONED;
    Authority.@Nullable Span evidence;
    Authority.@Nullable Span span;

    RulingMention(Mention.OfCase number, int place, int first, int next, @Nullable LocalDate date) {
        this.number = number;
        this.place = place;
        this.first = first;
        this.next = next;
        this.date = date;
    }

    void treat(Authority.Treatment how, Authority.Span shownBy) {
        treatment = how;
        evidence = how == Authority.Treatment.MENTIONED ? null : shownBy;
    }

    Authority.Precedent precedent() {
        return new Authority.Precedent(
                number.number(), date, forum, form, registerId, treatment, evidence, requireNonNull(span));
    }
}
