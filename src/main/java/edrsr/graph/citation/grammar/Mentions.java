package edrsr.graph.citation.grammar;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the rules have read of one text so far, and how far that reaches. */
final class Mentions {
    private final List<Mention> all = new ArrayList<>();
    private Mention.@Nullable OfAct lastAct;
    private int takenUpTo;

    /** Adds a mention, if there is one, that others may overlap. */
    void add(@Nullable Mention mention) {
        if (mention != null) {
            all.add(mention);
        }
    }

    /** Adds a mention in which no anchor is to be read again. */
    void take(Mention mention) {
        all.add(mention);
        takenUpTo = mention.next();
        if (mention instanceof Mention.OfAct act) {
            lastAct = act;
        }
    }

    /** The token before which the text is taken. */
    int takenUpTo() {
        return takenUpTo;
    }

    Mention.@Nullable OfAct lastAct() {
        return lastAct;
    }

    /** The mention before the last. */
    @Nullable
    Mention lastButOne() {
        return all.size() < 2 ? null : all.get(all.size() - 2);
    }

    List<Mention> all() {
        return all;
    }
}
