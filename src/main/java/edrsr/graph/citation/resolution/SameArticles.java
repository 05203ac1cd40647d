package edrsr.graph.citation.resolution;

import edrsr.graph.citation.grammar.ActRef;
import edrsr.graph.citation.grammar.Mention;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Tokens;
import java.util.List;

/** Tells which article «частина друга цієї статті» is of, or declines. */
final class SameArticles extends Rule {
    /** In sentences, how long an article stays the one that is being set out. */
    private static final int NEAR = 3;

    /** In mentions, how far it is looked for. It bounds the time. */
    private static final int REACH = 12;

    /** In tokens, how far into its sentence a list still opens it: «Разом з тим відповідно до». */
    private static final int OPENING = 8;

    private final List<Mention> mentions;

    SameArticles(Tokens tokens, List<Mention> mentions) {
        super(tokens);
        this.mentions = mentions;
    }

    /**
     * The index of the list that the mention at an index points at, or -1. A quotation may have its source after it, in brackets.
     * Otherwise it is the one list of the last sentence that has any, less those that only refer onwards: «… статті 333 цього Кодексу».
     */
    int listOf(int index) {
        int sentence = tokens.sentenceOf(mentions.get(index).first());
        for (int i = index + 1; i < Math.min(mentions.size(), index + REACH) && sentenceOf(i) == sentence; i++) {
            if (mentions.get(i) instanceof Mention.Articles list
                    && follows(list.first(), "(")
                    && at(list.next(), ") $|;")) {
                return i;
            }
        }
        int found = -1;
        for (int i = index - 1;
                i >= Math.max(0, index - REACH) && sentenceOf(i) >= (found < 0 ? sentence - NEAR : sentenceOf(found));
                i--) {
            if (mentions.get(i) instanceof Mention.Articles list && !refersOnwards(list)) {
                if (found >= 0) {
                    return -1;
                }
                found = i;
            }
        }
        return found;
    }

    private boolean refersOnwards(Mention.Articles list) {
        boolean isOfSameAct = list.act() == ActRef.Pointer.THIS_CODE || list.act() == ActRef.Pointer.THIS_LAW;
        return isOfSameAct
                && list.first() - tokens.sentenceStart(list.first()) > OPENING
                && !follows(list.first(), "(");
    }

    private int sentenceOf(int mention) {
        return tokens.sentenceOf(mentions.get(mention).first());
    }
}
