package edrsr.graph.citation.grammar;

import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.TokenSet;
import edrsr.graph.text.token.Tokens;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rule that joins a list of articles to its act, which follows it, stands a little further on, or stands before it. */
final class ArticleCitationRule {
    /** In tokens, the longest name of an act that is looked for backwards. */
    private static final int LONGEST_NAME = 7;

    /** In tokens, the most that links an act to the articles after it: «, а саме положення». */
    private static final int LONGEST_LINK = 7;

    /** In tokens, the most that stands between articles and their act: «глави 82 розділу III книги п'ятої». */
    private static final int LONGEST_DIVISIONS = 30;

    /** In characters. Nearer than this to the articles that own it, an act does not pass on to the next. */
    private static final int RIGHT_AFTER = 16;

    /** In letters. A shorter word that ends in м or ю is an abbreviation, and not in the instrumental case. */
    private static final int SHORTEST_INSTRUMENTAL = 6;

    private static final int NOWHERE = -1;

    private static final List<String> AMENDS =
            List.of("виключено", "викладено", "доповнено", "змінено", "замінено", "внесено", "слова");
    private static final TokenSet LINKS = TokenSet.of(Token.OPEN, Token.NAMELY, Token.ITS, Token.COLON);
    private static final TokenSet PAUSES = TokenSet.of(Token.COMMA, Token.ALSO, Token.DASH);
    private static final TokenSet FILLERS = TokenSet.of(Token.IN, Token.PROVISION, Token.SAID);
    private static final TokenSet AMONG_DIVISIONS = TokenSet.of(
            Token.COMMA,
            Token.AND,
            Token.DOT,
            Token.DASH,
            Token.NUMBER,
            Token.ORDINAL,
            Token.POINT,
            Token.PART,
            Token.PARAGRAPH,
            Token.PROVISION,
            Token.ALSO,
            Token.QUALIFIER,
            Token.BY,
            Token.SAID);

    private final Tokens tokens;
    private final ArticleListRule lists;
    private final ActRule acts;
    private final LawRule laws;
    private final ActMentionRule actMentions;
    private final Mentions mentions;

    ArticleCitationRule(Tokens tokens, ActRule acts, LawRule laws, ActMentionRule actMentions, Mentions mentions) {
        this.tokens = tokens;
        this.lists = new ArticleListRule(tokens);
        this.acts = acts;
        this.laws = laws;
        this.actMentions = actMentions;
        this.mentions = mentions;
    }

    /** Token 0 is «ст.» or «стаття». */
    void atAnchor() {
        ArticleListRule.ArticleList list = lists.atAnchor(mentions.takenUpTo());
        if (list == null) {
            return;
        }
        int first = list.next();
        Parsed<ActRef> act = actAt(first);
        // In «ЦК ст. 15, 16, ЦПК ст. 10» each act stands before its articles.
        ActRef before = act == null ? actBefore(list) : ActRef.Pointer.NONE;
        if (act == null) {
            first = distantActStart(first, !(before instanceof ActRef.Pointer));
            act = first == NOWHERE ? null : actAt(first);
        }
        if (act == null) {
            mentions.take(new Mention.Articles(
                    list.items(), before, tokens.start(list.first()), tokens.end(list.next() - 1)));
        } else {
            listsWithActs(list, act, first);
        }
    }

    /** «ст. 625 ЦК, 12, 81 ЦПК»: after an act the next list may lack its «ст.», if its own act follows at once. */
    private void listsWithActs(ArticleListRule.ArticleList firstList, Parsed<ActRef> firstAct, int firstActStart) {
        ArticleListRule.ArticleList list = firstList;
        Parsed<ActRef> act = firstAct;
        int actStart = firstActStart;
        do {
            mentions.add(new Mention.Articles(
                    list.items(), act.value(), tokens.start(list.first()), tokens.end(act.next() - 1)));
            list = lists.continued(actMentions.take(act, actStart));
            if (list == null) {
                return;
            }
            actStart = list.next();
            act = acts.at(actStart);
        } while (act != null && bridgesPunctuation(act.value(), actStart));
    }

    /** The act at a token, where a known title needs no «Закону»: «ст. 4 «Про судовий збір»». */
    private @Nullable Parsed<ActRef> actAt(int index) {
        Parsed<ActRef> act = acts.at(index);
        int title = tokens.skip(index, Token.UKRAINE);
        if (act != null || !tokens.pair(title, Token.QUOTE, Token.ABOUT)) {
            return act;
        }
        Parsed<ActRef.Law> law = laws.details(title);
        return law == null || law.value().titled().isEmpty() ? null : new Parsed<>(law.value(), law.next());
    }

    /** The token at which the act of a list is named when something stands between them. */
    private int distantActStart(int afterList, boolean hasActBefore) {
        // An act before the list yields only to one that the same phrase leads on to.
        int afterSign = hasActBefore ? afterList : afterSign(afterList);
        int afterRemark = hasActBefore ? afterList : lists.afterRemark(afterList);
        for (int first : new int[] {afterSign, afterRemark, afterDivisions(afterList)}) {
            Parsed<ActRef> act = first > afterList ? actAt(first) : null;
            if (act != null && (first > afterList + 1 || bridgesPunctuation(act.value(), first))) {
                return first;
            }
        }
        return NOWHERE;
    }

    /** «ст. 625 (ЦК України)», «ст. 130, КУпАП», «ст. 5. ЦПК», «ст. 185 - КК». */
    private int afterSign(int index) {
        return switch (tokens.kind(index)) {
            case OPEN, COMMA, DASH, CLOSE, QUOTE -> index + 1;
            case DOT -> tokens.isAbbreviation(index + 1) ? index + 1 : index;
            default -> index;
        };
    }

    /** After a comma or a dot only a name in the genitive can still be the list's act: «Законом» begins something else. */
    private boolean bridgesPunctuation(ActRef act, int first) {
        boolean instrumental = tokens.width(first) >= SHORTEST_INSTRUMENTAL && tokens.endsInOneOf(first, "мю");
        return !(act instanceof ActRef.Pointer) && !instrumental;
    }

    /** «глави 82», «, пунктом 6 розділу VII Прикінцевих та перехідних положень»: what else of the act is cited. */
    private int afterDivisions(int index) {
        boolean divided = false;
        for (int i = index; i < index + LONGEST_DIVISIONS && !tokens.endsSentence(i); ) {
            if (tokens.is(i, Token.DIVISION)) {
                divided = true;
                int numeral = tokens.skip(i + 1, Token.DOT);
                i = lists.afterRemark(numeral + 1);
            } else if (tokens.is(i, Token.QUOTE)) {
                i = Math.max(i + 1, lists.afterRemark(i));
            } else if (tokens.is(i, Token.FINAL_PROVISIONS, Token.ASIDE)) {
                divided = true;
                i++;
            } else if (tokens.is(i, AMONG_DIVISIONS)) {
                divided |= tokens.is(i, Token.POINT, Token.PARAGRAPH) && tokens.is(i - 1, Token.AND);
                i++;
            } else {
                return divided ? i : index;
            }
        }
        return index;
    }

    /** «Конституції України, зокрема статей 8, 19», «ЦК України (ст. 625)», «КУпАП ст. 130». */
    private ActRef actBefore(ArticleListRule.ArticleList list) {
        if (tokens.isCapitalised(list.next()) || tokens.is(list.next(), Token.THIS, Token.SAID)) {
            return ActRef.Pointer.UNKNOWN;
        }
        int last = list.first() - 1;
        boolean linked = false;
        boolean paused = false;
        for (; last >= list.first() - LONGEST_LINK && standsInLink(last); last--) {
            linked |= tokens.is(last, LINKS);
            paused |= tokens.is(last, PAUSES);
        }
        ActRef before = actEndingAt(last);
        int between = list.first() - last - 1;
        if (before != null && isAmendedBy(last, list)) {
            return ActRef.Pointer.NONE;
        }
        if (before != null
                && !isMeasuredAgainst(last)
                && (linked || (!paused && between <= 1 && !belongsToArticlesBefore()))) {
            return before;
        }
        if (tokens.is(list.first() - 1, Token.OPEN) && tokens.is(list.next(), Token.CLOSE)) {
            return ActRef.Pointer.NONE_IN_BRACKETS;
        }
        if (tokens.spells(list.first() - 1, "іі") || tokens.spells(list.first() - 1, "його")) {
            return ActRef.Pointer.ITS;
        }
        return isSetOut(list) ? ActRef.Pointer.NONE_BUT_QUOTED : ActRef.Pointer.NONE;
    }

    /** In «Законом № 76-VIII статтю 31 виключено» the article is of the act that this law amends. */
    private boolean isAmendedBy(int last, ArticleListRule.ArticleList list) {
        Mention.OfAct law = mentions.lastAct();
        if (law == null || law.end() != tokens.end(last) || !tokens.text.hasAt(law.start(), "законом")) {
            return false;
        }
        for (int i = list.next(); i < list.next() + LONGEST_LINK && !tokens.endsSentence(i); i++) {
            int word = i;
            if (AMENDS.stream().anyMatch(verb -> tokens.spells(word, verb))) {
                return true;
            }
        }
        return false;
    }

    /** In «відповідність Конституції України статті 45 …» the article is of another act, which is held against that one. */
    private boolean isMeasuredAgainst(int last) {
        int name = tokens.is(last, Token.UKRAINE) ? last - 1 : last;
        int word = tokens.is(name, Token.LAW) ? name - 2 : name - 1;
        return !tokens.is(last + 1, Token.OPEN, Token.COMMA) && ActMentionRule.isMeasuredAgainst(tokens, word);
    }

    private boolean standsInLink(int index) {
        Mention.OfAct lastAct = mentions.lastAct();
        return tokens.is(index, LINKS)
                || tokens.is(index, PAUSES)
                || tokens.is(index, FILLERS)
                || (tokens.is(index, Token.CLOSE) && lastAct != null && lastAct.end() == tokens.start(index));
    }

    /** «стаття 54 передбачає», «відповідно до статті 54», «згідно зі статтею 54». */
    private boolean isSetOut(ArticleListRule.ArticleList list) {
        int before = list.first() - 1;
        return tokens.is(tokens.skip(list.next(), Token.COMMA), Token.PROVIDES)
                || tokens.is(before, Token.UNTIL, Token.SINCE)
                || tokens.spells(before, "зі")
                || tokens.spells(before, "по");
    }

    /** In «ст. 19 Конституції ст. 5» the act belongs to the articles before it. */
    private boolean belongsToArticlesBefore() {
        Mention.OfAct lastAct = mentions.lastAct();
        return mentions.lastButOne() instanceof Mention.Articles before
                && lastAct != null
                && before.end() > lastAct.start()
                && tokens.start(0) - before.end() < RIGHT_AFTER;
    }

    /** A later law of «законами України «Про освіту» (стаття 57), «Про вищу освіту» (стаття 53)». */
    private @Nullable ActRef titleEndingAt(int last, int floor) {
        for (int first = last - 1; first > last - LONGEST_DIVISIONS && tokens.start(first) >= floor; first--) {
            if (tokens.pair(first, Token.QUOTE, Token.ABOUT)) {
                Parsed<ActRef.Law> law = laws.details(first);
                return law != null && !law.value().titled().isEmpty() ? law.value() : ActRef.Pointer.UNKNOWN_LAW;
            }
        }
        return null;
    }

    private @Nullable ActRef actEndingAt(int last) {
        Mention.OfAct lastAct = mentions.lastAct();
        if (lastAct != null && lastAct.end() == tokens.end(last)) {
            return lastAct.act();
        }
        int floor = lastAct == null ? 0 : lastAct.end();
        if (tokens.pair(last, Token.QUOTE, Token.OPEN) && lastAct != null && lastAct.act() instanceof ActRef.Law) {
            return titleEndingAt(last, floor);
        }
        for (int first = last; first > last - LONGEST_NAME && tokens.start(first) >= floor; first--) {
            Parsed<ActRef> act = tokens.isCapitalised(first) ? acts.at(first) : null;
            if (act != null && act.next() == last + 1 && !(act.value() instanceof ActRef.Pointer)) {
                return act.value();
            }
        }
        return null;
    }
}
