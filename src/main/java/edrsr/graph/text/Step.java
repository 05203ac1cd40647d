package edrsr.graph.text;

import org.jspecify.annotations.Nullable;

/**
 * One question on the way through a {@link Phrase}, with the step that follows each answer. Each knows how far from the place asked
 * about its token stands, so nothing is left to count or to take back while a text is read.
 *
 * @param condition null at the end of a way
 * @param column that of the condition
 * @param offset where its token stands; at the end, where the first token stands that the phrase did not take
 * @param yes null if the phrase does not stand there
 * @param no likewise
 */
record Step(
        @Nullable Condition condition,
        int column,
        int offset,
        @Nullable Step yes,
        @Nullable Step no) {

    static Step end(int offset) {
        return new Step(null, 0, offset, null, null);
    }

    /** The steps that ask all of {@code 9&!+|¶} of one token. */
    static Step asking(String test, int offset, @Nullable Step yes, @Nullable Step no) {
        int and = test.indexOf('&');
        Step then = and < 0 ? yes : asking(test.substring(and + 1), offset, yes, no);
        boolean isNegated = test.startsWith("!");
        Condition first = Condition.of(test.substring(isNegated ? 1 : 0, and < 0 ? test.length() : and));
        return new Step(first, first.column, offset, isNegated ? no : then, isNegated ? then : no);
    }

    /** The first token that the phrase does not take, or {@link Phrase#NONE}. */
    int walk(Tokens tokens, int index) {
        for (Step step = this; step != null; ) {
            int i = index + step.offset;
            if (step.condition == null) {
                return i;
            }
            int answer = Trait.known(step.column, tokens.entry(i));
            step = answer == Trait.NO || (answer != Trait.YES && !step.condition.holds(tokens, i)) ? step.no : step.yes;
        }
        return Phrase.NONE;
    }
}
