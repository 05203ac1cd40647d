package edrsr.graph.authority.ruling;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.words.Rule;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.Tokens;
import edrsr.graph.text.token.Words;
import org.jspecify.annotations.Nullable;

/** The rule for a decision's id in the register: a link, «реєстраційний номер в ЄДРСР 82968393», «ЄДРСР № 82968393». */
final class RegisterIdRule extends Rule {
    private static final int FEWEST_DIGITS = 4;
    private static final int MOST_DIGITS = 10;

    /** Without a link, a shorter number is something else. */
    private static final int FEWEST_DIGITS_IN_WORDS = 6;

    /** In tokens, how far before the id the register may be named. */
    private static final int REACH = 6;

    private static final Words REGISTER = Words.of("єдрср єдрсп");
    private static final Words LINK = Words.of("review");

    RegisterIdRule(Tokens tokens) {
        super(tokens);
    }

    /** The id that this token is, if the words before it say so. */
    @Nullable
    Long at(int index) {
        if (!tokens.isNumber(index, MOST_DIGITS) || tokens.width(index) < FEWEST_DIGITS) {
            return null;
        }
        boolean isLink = is(index - 1, Token.SLASH) && is(index - 2, LINK);
        boolean isNamed =
                tokens.width(index) >= FEWEST_DIGITS_IN_WORDS && !is(index + 1, Token.SLASH) && namesRegister(index);
        return isLink || isNamed ? Long.valueOf(written(index, index + 1)) : null;
    }

    private boolean namesRegister(int index) {
        for (int i = index - 1; i >= index - REACH; i--) {
            if (is(i, REGISTER) || (tokens.beginsWith(i, "судових") && tokens.beginsWith(i - 1, "реєстр"))) {
                return true;
            }
        }
        return false;
    }

    /** The link whose word stands at a place. */
    Authority.@Nullable RegisterLink link(int place) {
        tokens.moveTo(place);
        Long id = at(2);
        return id == null ? null : new Authority.RegisterLink(id, span(0, 3));
    }
}
