package edrsr.graph.citation.grammar;

import edrsr.graph.text.Parsed;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import org.jspecify.annotations.Nullable;

/** The rule that joins a list of articles to its act, which follows it, stands a little further on, or stands before it. */
final class ArticleCitationRule extends Rule {
    /** In tokens, the longest name of an act that is looked for backwards. */
    private static final int LONGEST_NAME = 7;

    /** In tokens, the most that links an act to the articles after it: «, а саме положення». */
    private static final int LONGEST_LINK = 7;

    /** In tokens, the most that stands between articles and their act: «глави 82 розділу III книги п'ятої». */
    private static final int LONGEST_DIVISIONS = 30;

    /** In characters. Nearer than this to the articles that own it, an act does not pass on to the next. */
    private static final int RIGHT_AFTER = 16;

    private final ArticleListRule lists;
    private final ActRule acts;
    private final LawRule laws;
    private final ActMentionRule actMentions;
    private final Mentions mentions;

    ArticleCitationRule(Tokens tokens, ActRule acts, LawRule laws, ActMentionRule actMentions, Mentions mentions) {
        super(tokens);
        this.lists = new ArticleListRule(tokens);
        this.acts = acts;
        this.laws = laws;
        this.actMentions = actMentions;
        this.mentions = mentions;
    }

    /** The anchor is «ст.» or «стаття». */
    void atAnchor(int anchor) {
        ArticleListRule.ArticleList list = lists.atAnchor(anchor, mentions.takenUpTo());
        if (list == null) {
            mentions.add(lists.sameArticle(anchor, mentions.takenUpTo()));
            return;
        }
        int first = list.next();
        Parsed<ActRef> act = actAt(first);
        // In «ЦК ст. 15, 16, ЦПК ст. 10» each act stands before its articles.
        ActRef before = act == null ? actBefore(list, anchor) : ActRef.Pointer.NONE;
        if (act == null && before != ActRef.Pointer.HEADING) {
            first = distantActStart(first, !(before instanceof ActRef.Pointer));
            act = first == NONE ? null : actAt(first);
        }
        if (act == null) {
            mentions.take(new Mention.Articles(list.items(), before, list.first(), list.next()));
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
                    list.items(), acts.asOfConviction(act.value(), list.first()), list.first(), act.next()));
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
        if (act != null || !at(index, "UKRAINE? « ABOUT")) {
            return act;
        }
        Parsed<ActRef.Law> law = laws.details(skip(index, Token.UKRAINE));
        return law == null || law.value().titled().isEmpty() ? null : new Parsed<>(law.value(), law.next());
    }

    /** «ст. 625 (ЦК України)», «ст. 130, КУпАП», «ст. 5. ЦПК»: where the act is named when something stands between. */
    private int distantActStart(int afterList, boolean hasActBefore) {
        // An act before the list yields only to one that the same phrase leads on to.
        int afterSign = !hasActBefore && at(afterList, "(|,|-|)|« || . ^^") ? afterList + 1 : afterList;
        int afterRemark = hasActBefore ? afterList : lists.afterRemark(afterList);
        for (int first : new int[] {afterSign, afterRemark, afterDivisions(afterList)}) {
            Parsed<ActRef> act = first > afterList ? actAt(first) : null;
            if (act != null && (first > afterList + 1 || bridgesPunctuation(act.value(), first))) {
                return first;
            }
        }
        return NONE;
    }

    /** After a comma or a dot only a name in the genitive can still be the list's act: «Законом» begins something else. */
    private boolean bridgesPunctuation(ActRef act, int first) {
        return !(act instanceof ActRef.Pointer) && !at(first, "*м|*ю&!≤5");
    }

    /** «глави 82», «, пунктом 6 розділу VII Прикінцевих та перехідних положень»: what else of the act is cited. */
    private int afterDivisions(int index) {
        boolean isDivided = false;
        for (int i = index; i < index + LONGEST_DIVISIONS && !tokens.endsSentence(i); ) {
            isDivided |= at(i, "DIVISION|FINAL_PROVISIONS|ASIDE || AND @ POINT|PARAGRAPH");
            if (is(i, Token.DIVISION)) {
                i = lists.afterRemark(after(i, "DIVISION .?") + 1);
            } else if (is(i, Token.QUOTE)) {
                i = Math.max(i + 1, lists.afterRemark(i));
            } else if (at(i, "AMONG_DIVISIONS")) {
                i++;
            } else {
                return isDivided ? i : index;
            }
        }
        return index;
    }

    /** «Конституції України, зокрема статей 8, 19», «ЦК України (ст. 625)», «КУпАП ст. 130». */
    private ActRef actBefore(ArticleListRule.ArticleList list, int anchor) {
        boolean isTitleLine = list.first() == anchor && at(anchor, "стаття|статья&^&¶") && at(list.next(), ".|¶");
        if (!isTitleLine && at(list.next(), "^|THIS|SAID")) {
            return ActRef.Pointer.UNKNOWN;
        }
        int link = list.first();
        while (link > list.first() - LONGEST_LINK && standsInLink(link - 1)) {
            link--;
        }
        ActRef before = actEndingAt(link);
        if (before != null && isAmendedBy(link, list)) {
            return ActRef.Pointer.NONE;
        }
        boolean isLinked = has("(|NAMELY|ITS|:", link, list.first());
        boolean isBeside =
                list.first() - link <= 1 && !has(",|ALSO|-", link, list.first()) && !belongsToArticlesBefore(anchor);
        if (before != null && !isMeasuredAgainst(link) && (isLinked || isBeside)) {
            return before;
        }
        return isTitleLine ? ActRef.Pointer.HEADING : pointerOf(list);
    }

    private ActRef.Pointer pointerOf(ArticleListRule.ArticleList list) {
        if (follows(list.first(), "(") && is(list.next(), Token.CLOSE)) {
            return ActRef.Pointer.NONE_IN_BRACKETS;
        }
        if (follows(list.first(), "її|його")) {
            return ActRef.Pointer.ITS;
        }
        // «стаття 54 передбачає», «відповідно до статті 54», «згідно зі статтею 54».
        boolean isSetOut = at(list.next(), ",? PROVIDES") || follows(list.first(), "UNTIL|SINCE|зі|по");
        return isSetOut ? ActRef.Pointer.NONE_BUT_QUOTED : ActRef.Pointer.NONE;
    }

    /** In «Законом № 76-VIII статтю 31 виключено» the article is of the act that this law amends. */
    private boolean isAmendedBy(int afterAct, ArticleListRule.ArticleList list) {
        Mention.OfAct law = mentions.lastAct();
        return law != null
                && law.next() == afterAct
                && at(law.first(), "законом")
                && at(list.next(), "!AMENDS|слова|${6} AMENDS|слова");
    }

    /** In «відповідність Конституції України статті 45 …» the article is of another act, which is held against that one. */
    private boolean isMeasuredAgainst(int afterAct) {
        return !at(afterAct, "(|,")
                && follows(before(afterAct, "_ LAW UKRAINE? || _ UKRAINE?"), ActMentionRule.CONFORMITY);
    }

    private boolean standsInLink(int index) {
        Mention.OfAct lastAct = mentions.lastAct();
        return at(index, "IN_LINK || NAMELY @ на")
                || (is(index, Token.CLOSE) && lastAct != null && lastAct.next() == index);
    }

    /** In «ст. 19 Конституції ст. 5» the act belongs to the articles before it. */
    private boolean belongsToArticlesBefore(int anchor) {
        Mention.OfAct lastAct = mentions.lastAct();
        return mentions.lastButOne() instanceof Mention.Articles before
                && lastAct != null
                && before.next() > lastAct.first()
                && tokens.start(anchor) - tokens.end(before.next() - 1) < RIGHT_AFTER;
    }

    private @Nullable ActRef actEndingAt(int next) {
        Mention.OfAct lastAct = mentions.lastAct();
        if (lastAct != null && lastAct.next() == next) {
            return lastAct.act();
        }
        int floor = lastAct == null ? 0 : lastAct.next();
        if (lastAct != null && lastAct.act() instanceof ActRef.Law && at(next, "« @ (")) {
            return titleEndingAt(next, floor);
        }
        for (int first = next - 1; first >= Math.max(floor, next - LONGEST_NAME); first--) {
            Parsed<ActRef> act = tokens.isCapitalised(first) ? acts.at(first) : null;
            if (act != null && act.next() == next && !(act.value() instanceof ActRef.Pointer)) {
                return act.value();
            }
        }
        return null;
    }

    /** A later law of «законами України «Про освіту» (стаття 57), «Про вищу освіту» (стаття 53)». */
    private @Nullable ActRef titleEndingAt(int next, int floor) {
        int first = last("« ABOUT", Math.max(floor, next - LONGEST_DIVISIONS), next - 1);
        if (first == NONE) {
            return null;
        }
        Parsed<ActRef.Law> law = laws.details(first);
        return law != null && !law.value().titled().isEmpty() ? law.value() : ActRef.Pointer.UNKNOWN_LAW;
    }
}
