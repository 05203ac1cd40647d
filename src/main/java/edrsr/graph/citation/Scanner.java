package edrsr.graph.citation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Goes from anchor to anchor of one text and applies the rule for each. A rule looks a bounded number of tokens past
 * what it takes, and anchors inside what was taken are passed over, so time is linear.
 */
final class Scanner {
    private static final long OVERLOADED = Tokens.of("перевантажений").stem(0);
    private static final long SERVER = Tokens.of("сервер").stem(0);

    /** In tokens, the longest name of an act that is looked for backwards. */
    private static final int LONGEST_NAME = 7;

    private final Text text;
    private final Tokens tokens;
    private final ArticleListRule articleLists;
    private final ActRule actRule;
    private final CaseRule cases;
    private final RulingRule rulings;

    private final List<Mention> mentions = new ArrayList<>();
    private Mention.@Nullable OfAct lastAct;
    private int takenUpTo;
    private int lastWordAnchor = -1;
    private boolean sawOverloadNotice;

    Scanner(Text text, ActIndex acts) {
        this.text = text;
        this.tokens = new Tokens(text);
        this.articleLists = new ArticleListRule(tokens);
        this.actRule = new ActRule(tokens, acts);
        this.cases = new CaseRule(tokens);
        this.rulings = new RulingRule(tokens);
    }

    List<Mention> scan(Anchors anchors) {
        for (int i = 0; i < anchors.count(); i++) {
            int start = anchors.start(i);
            if (start < takenUpTo) {
                continue;
            }
            switch (anchors.kind(i)) {
                case ARTICLE_SHORT, ARTICLE, LAW, LAW_SHORT, CODE, CONVENTION, SUPREME, OVERLOAD -> word(start);
                case SUPREME_SHORT -> word(startOfAbbreviation(start));
                case SLASHED_NUMBER, DASHED_NUMBER -> add(cases.around(start));
                case GLUED_COUNTRY, ESCAPE, STRAY_F, LATIN1, TAG, ODD_CHARACTER -> {}
            }
        }
        return mentions;
    }

    /** Whether the text says «Сервер перевантажений». */
    boolean sawOverloadNotice() {
        return sawOverloadNotice;
    }

    /** «ППВСУ» and «ВПВС» begin up to two letters before their «ВС». */
    private int startOfAbbreviation(int court) {
        int start = court;
        while (start > court - 2 && Letters.isLetter(text.folded(start - 1))) {
            start--;
        }
        return start;
    }

    private void word(int start) {
        if (start <= lastWordAnchor || start < takenUpTo || Letters.isLetter(text.folded(start - 1))) {
            return;
        }
        lastWordAnchor = start;
        tokens.moveTo(start);
        switch (tokens.kind(0)) {
            case ARTICLE -> articles();
            case LAW, LAW_SHORT ->
                act(
                        tokens.isCapitalised(0) && tokens.is(-1, Token.WORD) && tokens.isCapitalised(-1)
                                ? nameStart(1)
                                : 0);
            case CODE, CONVENTION -> act(nameStart(3));
            case SUPREME, SUPREME_SHORT -> add(rulings.atAnchor());
            default -> sawOverloadNotice |= tokens.stem(0) == OVERLOADED && tokens.stem(-1) == SERVER;
        }
    }

    private void add(@Nullable Mention mention) {
        if (mention != null) {
            mentions.add(mention);
        }
    }

    /** Where the name that holds token 0 begins: «Цивільного процесуального кодексу». */
    private int nameStart(int reach) {
        for (int first = -reach; first < 0; first++) {
            Parsed<ActRef> act = tokens.start(first) >= takenUpTo && tokens.isWord(first) ? actRule.at(first) : null;
            if (act != null && act.next() > 0 && act.value() instanceof ActRef.Named) {
                return first;
            }
        }
        return 0;
    }

    /** An act without articles. It may be cited by number, get a short name, or be pointed at later. */
    private void act(int first) {
        Parsed<ActRef> act = actRule.at(first);
        if (act != null && (!(act.value() instanceof ActRef.Pointer) || act.value() == ActRef.Pointer.UNKNOWN)) {
            take(act, first);
        }
    }

    private void articles() {
        ArticleListRule.ArticleList list = articleLists.atAnchor(takenUpTo);
        if (list == null) {
            return;
        }
        int start = tokens.start(list.first());
        int first = list.next();
        Parsed<ActRef> act = actOf(first);
        // In «ЦК ст. 15, 16, ЦПК ст. 10» each act stands before its articles.
        ActRef before = act == null ? actBefore(list) : ActRef.Pointer.NONE;
        if (act == null && before instanceof ActRef.Pointer) {
            first = distantActStart(first);
            act = first < 0 ? null : actOf(first);
        }
        if (act == null) {
            takenUpTo = tokens.end(list.next() - 1);
            mentions.add(new Mention.Articles(list.items(), before, start, takenUpTo));
            return;
        }
        // «ст. 625 ЦК, 12, 81 ЦПК»: after an act the next list may lack its «ст.», if its own act follows at once.
        while (list != null && act != null) {
            mentions.add(new Mention.Articles(
                    list.items(), act.value(), tokens.start(list.first()), tokens.end(act.next() - 1)));
            list = articleLists.continued(take(act, first));
            first = list == null ? -1 : list.next();
            act = list == null ? null : actRule.at(first);
            act = act == null || act.value() instanceof ActRef.Pointer || !bridgesPunctuation(act.value(), first)
                    ? null
                    : act;
        }
    }

    /** The token at which the act of a list is named when something stands between them, or -1. */
    private int distantActStart(int afterList) {
        int[] tries = {
            // «ст. 625 (ЦК України)», «ст. 130, КУпАП», «ст. 5. ЦПК», «ст. 185 - КК».
            switch (tokens.kind(afterList)) {
                case OPEN, COMMA, DASH, CLOSE, QUOTE -> afterList + 1;
                case DOT -> articleLists.isAbbreviation(afterList + 1) ? afterList + 1 : -1;
                default -> -1;
            },
            articleLists.afterRemark(afterList),
            afterDivisions(afterList)
        };
        for (int first : tries) {
            Parsed<ActRef> act = first > afterList ? actOf(first) : null;
            if (act != null && (first > afterList + 1 || bridgesPunctuation(act.value(), first))) {
                return first;
            }
        }
        return -1;
    }

    /** After a comma or a dot only a name in the genitive can still be the list's act: «Законом» begins something else. */
    private boolean bridgesPunctuation(ActRef act, int first) {
        boolean instrumental = tokens.width(first) > 5 && "мю".indexOf(tokens.lastLetter(first)) >= 0;
        return !(act instanceof ActRef.Pointer) && !instrumental;
    }

    /** The act at a token, where a known title needs no «Закону»: «ст. 4 «Про судовий збір»». */
    private @Nullable Parsed<ActRef> actOf(int index) {
        Parsed<ActRef> act = actRule.at(index);
        int title = tokens.skip(index, Token.UKRAINE);
        if (act != null || !tokens.is(title, Token.QUOTE) || !tokens.is(title + 1, Token.ABOUT)) {
            return act;
        }
        Parsed<ActRef.Law> law = actRule.lawDetailsAt(title);
        return law == null || law.value().titled().isEmpty() ? null : new Parsed<>(law.value(), law.next());
    }

    /** «глави 82», «, пунктом 6 розділу VII Прикінцевих та перехідних положень»: what else of the act is cited. */
    private int afterDivisions(int index) {
        boolean divided = false;
        for (int i = index; i < index + 30 && !tokens.endsSentence(i); i++) {
            switch (tokens.kind(i)) {
                case DIVISION -> {
                    divided = true;
                    i = tokens.skip(i + 1, Token.DOT);
                    i = articleLists.afterRemark(i + 1) - 1;
                }
                case FINAL_PROVISIONS, ASIDE -> divided = true;
                case QUOTE -> i = Math.max(i, articleLists.afterRemark(i) - 1);
                case COMMA,
                        AND,
                        DOT,
                        DASH,
                        NUMBER,
                        ORDINAL,
                        POINT,
                        PART,
                        PARAGRAPH,
                        PROVISION,
                        ALSO,
                        QUALIFIER,
                        BY,
                        SAID -> {}
                default -> {
                    return divided ? i : index;
                }
            }
        }
        return index;
    }

    /** «Конституції України, зокрема статей 8, 19», «ЦК України (ст. 625)», «КУпАП ст. 130». */
    private ActRef actBefore(ArticleListRule.ArticleList list) {
        if (tokens.isCapitalised(list.next())
                || tokens.is(list.next(), Token.THIS)
                || tokens.is(list.next(), Token.SAID)) {
            return ActRef.Pointer.UNKNOWN;
        }
        int last = list.first() - 1;
        boolean linked = false;
        boolean comma = false;
        for (; last > list.first() - 8; last--) {
            Token kind = tokens.kind(last);
            if (kind == Token.OPEN || kind == Token.NAMELY || kind == Token.ITS || kind == Token.COLON) {
                linked = true;
            } else if (kind == Token.COMMA || kind == Token.ALSO || kind == Token.DASH) {
                comma = true;
            } else if (kind != Token.IN
                    && kind != Token.PROVISION
                    && kind != Token.SAID
                    && !(kind == Token.CLOSE && lastAct != null && lastAct.end() == tokens.start(last))) {
                break;
            }
        }
        ActRef before = actEndingAt(last);
        if (before != null && (linked || (!comma && last >= list.first() - 2 && !followsArticles()))) {
            return before;
        }
        boolean quoted = tokens.is(tokens.skip(list.next(), Token.COMMA), Token.PROVIDES)
                || tokens.is(list.first() - 1, Token.UNTIL)
                || tokens.is(list.first() - 1, Token.SINCE)
                || (tokens.is(list.first() - 1, Token.IN) && tokens.width(list.first() - 1) == 2);
        return quoted ? ActRef.Pointer.NONE_BUT_QUOTED : ActRef.Pointer.NONE;
    }

    /** In «ст. 19 Конституції ст. 5» the act belongs to the articles before it. */
    private boolean followsArticles() {
        int count = mentions.size();
        return count >= 2
                && mentions.get(count - 2) instanceof Mention.Articles before
                && lastAct != null
                && before.end() > lastAct.start()
                && tokens.start(0) - before.end() < 16;
    }

    private @Nullable ActRef actEndingAt(int last) {
        if (lastAct != null && lastAct.end() == tokens.end(last)) {
            return lastAct.act();
        }
        for (int first = last;
                first > last - LONGEST_NAME && tokens.start(first) >= (lastAct == null ? 0 : lastAct.end());
                first--) {
            Parsed<ActRef> act = tokens.isCapitalised(first) ? actRule.at(first) : null;
            if (act != null && act.next() == last + 1 && !(act.value() instanceof ActRef.Pointer)) {
                return act.value();
            }
        }
        return null;
    }

    /** Records an act with its short name, and the laws that follow it in a list: «Законів № 911-VIII та № 1774-VIII». Returns the token after them. */
    private int take(Parsed<ActRef> act, int first) {
        boolean isAside = tokens.is(first - 1, Token.EDITION);
        Parsed<? extends ActRef> current = act;
        int from = first;
        while (true) {
            int next = isAside ? current.next() : actRule.alias(current.next(), current.value());
            takenUpTo = tokens.end(next - 1);
            lastAct = new Mention.OfAct(current.value(), isAside, tokens.start(from), takenUpTo);
            mentions.add(lastAct);
            int separator = next > current.next() ? tokens.skip(next, Token.CLOSE) : next;
            from = tokens.skip(tokens.skip(separator, Token.COMMA), Token.AND);
            Parsed<ActRef.Law> law =
                    from > separator && current.value() instanceof ActRef.Law ? actRule.lawDetailsAt(from) : null;
            LawNumber number = law == null ? null : law.value().number();
            if (law == null || (number == null ? law.value().titled().isEmpty() : number.full() == null)) {
                return separator;
            }
            current = law;
        }
    }
}
