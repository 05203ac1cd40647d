package edrsr.graph.authority.ruling;

import static java.util.Objects.requireNonNull;

import edrsr.graph.authority.Authority;
import edrsr.graph.citation.grammar.Court;
import edrsr.graph.citation.grammar.Mention;
import edrsr.graph.text.Rule;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One ruling of a sentence, while it is being read. Its places are tokens. */
public final class RulingMention {
    final Mention.OfCase number;
    final int first;
    final int next;
    final @Nullable LocalDate date;
    Authority.@Nullable Forum forum;
    Authority.@Nullable Form form;

    /** Whether its court stands with it, and is not only the nearest of the sentence. */
    boolean namesCourt;

    @Nullable
    Long registerId;

    Authority.Treatment treatment = Authority.Treatment.MENTIONED;
    Authority.@Nullable Span evidence;

    /** The day that a report gives for the departure from it. */
    @Nullable
    LocalDate departedOn;

    RulingMention(Mention.OfCase number, int first, int next, @Nullable LocalDate date) {
        this.number = number;
        this.first = first;
        this.next = next;
        this.date = date;
    }

    /** The form that the word at a token names. */
    public static Authority.@Nullable Form formAt(Rule text, int index) {
        if (!text.at(index, "FORM")) {
            return null;
        }
        return text.follows(index, "додатков*")
                ? Authority.Form.SUPPLEMENT
                : Authority.Form.valueOf(requireNonNull(text.tokens.label(index, "FORM")));
    }

    static Authority.@Nullable Forum forumOf(Court court) {
        if (court.kind() == Court.Kind.SUPREME) {
            return court.bench() == Court.Bench.GRAND_CHAMBER
                    ? Authority.Forum.GRAND_CHAMBER
                    : Authority.Forum.SUPREME_COURT;
        }
        return court.isNamed() ? Authority.Forum.OTHER : null;
    }

    /** Where its case stands. */
    int place() {
        return number.first();
    }

    void treat(Authority.Treatment how, Authority.Span shownBy) {
        treatment = how;
        evidence = how == Authority.Treatment.MENTIONED ? null : shownBy;
    }
}
