package edrsr.graph.text;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Whether a {@link Phrase} may stand at a token, as far as that token tells. Most calls of a phrase end with this answer. */
final class Opening extends Trait {
    /** Of a phrase that may stand at any token. */
    private static final Trait ANY = new Opening(null);

    private static final Map<Set<Condition>, Opening> ALL = new ConcurrentHashMap<>();

    private final @Nullable Set<Condition> anyOf;

    private Opening(@Nullable Set<Condition> anyOf) {
        this.anyOf = anyOf;
    }

    /** A trait without which the phrase that has these steps cannot stand. */
    static Trait of(Step start) {
        Set<Condition> asked = new LinkedHashSet<>();
        if (endsWithNone(start, asked, Collections.newSetFromMap(new IdentityHashMap<>()))) {
            return ANY;
        }
        return asked.size() == 1 ? asked.iterator().next() : ALL.computeIfAbsent(asked, Opening::new);
    }

    /** Whether a way leads to an end though the token fails all that is asked of it. Adds what is asked. */
    private static boolean endsWithNone(@Nullable Step step, Set<Condition> asked, Set<Step> seen) {
        if (step == null || !seen.add(step)) {
            return false;
        }
        Condition condition = step.condition();
        if (condition != null && step.offset() == 0) {
            asked.add(condition);
            return endsWithNone(step.no(), asked, seen);
        }
        return condition == null || endsWithNone(step.yes(), asked, seen) || endsWithNone(step.no(), asked, seen);
    }

    @Override
    int workOut(char entry) {
        if (anyOf == null) {
            return MAYBE;
        }
        for (Condition condition : anyOf) {
            if (condition.answer(entry) != NO) {
                return MAYBE;
            }
        }
        return NO;
    }
}
