package edrsr.graph.authority.voice;

import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import org.jspecify.annotations.Nullable;

/** Where the sections of a decision begin: its heading, its account with the reasons, its closing formula, and its operative part. */
public final class Sections extends Rule {
    /** In tokens, how far a heading may reach that no «встановив» ends. */
    private static final int LONGEST_HEADING = 400;

    /** In tokens, the longest closing formula. */
    private static final int LONGEST_FORMULA = 400;

    /** In tokens, the longest name that a court gives itself. */
    private static final int LONGEST_NAME = 64;

    /** «ВСТАНОВИВ:», or {@link #NONE}. */
    private final int account;

    /** «УХВАЛИВ:», or {@link #NONE}. */
    public final int operative;

    private @Nullable Heading heading;
    private int body = NONE;
    private int formula = NONE;

    public Sections(Tokens tokens) {
        super(tokens);
        int first = NONE;
        int last = NONE;
        for (int word : tokens.anchors("OPENS_SECTION")) {
            if (at(word, "OPENS_OPERATIVE") && standsApart(word)) {
                last = word;
            } else if (first == NONE && last == NONE && at(word, "OPENS_ACCOUNT") && standsApart(word)) {
                first = word;
            }
        }
        account = first;
        operative = last;
    }

    /** It is read when first asked for. */
    public Heading heading() {
        if (heading == null) {
            heading = Heading.of(tokens);
        }
        return heading;
    }

    /** A claim, a contract or a phrase has neither «встановив» nor «ухвалив». */
    boolean isDecision() {
        return account != NONE || operative != NONE;
    }

    /** The first token after the heading. Old commercial decisions give the «Суть спору» before their «встановив». */
    int body() {
        body = body == NONE ? findBody() : body;
        return body;
    }

    private int findBody() {
        int limit = account != NONE ? account : Math.min(operative == NONE ? tokens.count : operative, LONGEST_HEADING);
        int title = first("суть|обставини&^ спору|справи :|¶", 0, limit);
        // An account may begin before it in any case: «Позивач просить …».
        title = title != NONE || account == NONE ? title : first("PARTY ~4 ARGUES|SUES", 0, limit);
        if (title != NONE || account != NONE) {
            return title != NONE ? title : after(account, "_ :|-{2}");
        }
        // Otherwise it ends with the sentence that says what the court has heard.
        int heard = first("HEARD", 0, limit);
        return heard == NONE ? 0 : Math.min(limit, until("$ || ,|-|: @ ¶&^", heard, limit));
    }

    /**
     * The first token of «Керуючись …» or «На підставі викладеного, відповідно до статей …» before the operative part; that part's
     * own if there is no such formula.
     */
    int formula() {
        formula = formula == NONE ? findFormula() : formula;
        return formula;
    }

    private int findFormula() {
        if (operative == NONE) {
            return tokens.count;
        }
        int floor = Math.max(0, operative - LONGEST_FORMULA);
        int sentence = Math.max(floor, tokens.sentenceStart(before(operative, ".|,|-{3}") - 1));
        // The formula may end with a dot, and then the court names itself.
        if (operative - sentence < LONGEST_NAME && !has("ARTICLE|GUIDED", sentence, operative) && sentence > floor) {
            sentence = Math.max(floor, tokens.sentenceStart(sentence - 1));
        }
        int guided = until("GUIDED", sentence, operative);
        // Before «керуючись» it reaches back over lists of articles, as far as no clause stands between.
        int clause = guided;
        for (boolean isQuoted = false;
                clause > sentence && (isQuoted || !at(clause - 1, "VERB|що|оскільки&!GUIDED"));
                clause--) {
            isQuoted ^= is(clause - 1, Token.QUOTE);
        }
        return clause == sentence ? sentence : until("на підставі || на основании || ¶ ~1 до|SINCE|зі", clause, guided);
    }

    /** In a text that is wrapped at a fixed width, any «ухвалив» may end a line. So a small one needs a colon or a capital after it. */
    private boolean standsApart(int word) {
        return tokens.isSpaced(word) || at(word, "^^ || _ : || _ ¶&^|9");
    }
}
