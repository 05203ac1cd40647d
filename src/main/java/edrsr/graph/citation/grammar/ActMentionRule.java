package edrsr.graph.citation.grammar;

import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.Tokens;
import org.jspecify.annotations.Nullable;

/** The rule for an act with what follows it: its short name, and more laws in a list. */
final class ActMentionRule {
    /** In tokens, how far before «кодексу» a name may begin: «Цивільного процесуального кодексу». */
    private static final int WORDS_BEFORE_CODE = 3;

    /** The same before «Закону»: «Основного Закону». */
    private static final int WORDS_BEFORE_LAW = 1;

    private final Tokens tokens;
    private final ActRule acts;
    private final LawRule laws;
    private final AliasRule aliases;
    private final Mentions mentions;

    ActMentionRule(Tokens tokens, ActRule acts, LawRule laws, AliasRule aliases, Mentions mentions) {
        this.tokens = tokens;
        this.acts = acts;
        this.laws = laws;
        this.aliases = aliases;
        this.mentions = mentions;
    }

    /**
     * An act without articles, where token 0 is «Закон», «кодекс» or «Конвенція». It may be cited by number, get a short
     * name, or be pointed at later.
     */
    void atAnchor() {
        int first = nameStart(wordsBefore());
        Parsed<ActRef> act = acts.at(first);
        if (act != null && !(act.value() instanceof ActRef.Pointer pointer && pointer.unknownKind() == null)) {
            take(act, first);
        }
    }

    /** «Конституція України» without articles, which later ones may be of. Token 0 is its first word. */
    void constitutionAtAnchor() {
        Parsed<ActRef> act = tokens.isCapitalised(0) && !isMeasuredAgainst(tokens, -1) ? acts.at(0) : null;
        if (act != null && act.value() instanceof ActRef.Named) {
            take(act, 0);
        }
    }

    /** «відповідність Конституції України статті 45 …»: the articles that follow are of another act. */
    static boolean isMeasuredAgainst(Tokens tokens, int word) {
        return (tokens.beginsWith(word, "відповідн") || tokens.beginsWith(word, "невідповідн"))
                && !tokens.endsWith(word, "о");
    }

    /**
     * Records an act with its short name, and the laws that follow it in a list: «Законів № 911-VIII та № 1774-VIII».
     * Returns the token after them.
     */
    int take(Parsed<ActRef> act, int first) {
        boolean isAside = tokens.is(first - 1, Token.EDITION);
        Parsed<? extends ActRef> current = act;
        int from = first;
        while (true) {
            int next = isAside ? current.next() : aliases.define(current.next(), current.value());
            mentions.take(new Mention.OfAct(current.value(), isAside, tokens.start(from), tokens.end(next - 1)));
            int separator = next > current.next() ? tokens.skip(next, Token.CLOSE) : next;
            from = tokens.skip(tokens.skip(separator, Token.COMMA), Token.AND);
            current = from > separator && current.value() instanceof ActRef.Law ? nextLaw(from) : null;
            if (current == null) {
                return separator;
            }
        }
    }

    /** With no «Закон» of its own, a law needs a whole number or a known title. */
    private @Nullable Parsed<ActRef.Law> nextLaw(int index) {
        Parsed<ActRef.Law> law = laws.details(index);
        LawNumber number = law == null ? null : law.value().number();
        return law == null || (number == null ? law.value().titled().isEmpty() : number.full() == null) ? null : law;
    }

    private int wordsBefore() {
        if (!tokens.is(0, Token.LAW, Token.LAW_SHORT)) {
            return WORDS_BEFORE_CODE;
        }
        return tokens.isCapitalised(0) && tokens.is(-1, Token.WORD) && tokens.isCapitalised(-1) ? WORDS_BEFORE_LAW : 0;
    }

    /** Where the name that holds token 0 begins. */
    private int nameStart(int reach) {
        for (int first = -reach; first < 0; first++) {
            Parsed<ActRef> act =
                    tokens.start(first) >= mentions.takenUpTo() && tokens.isWord(first) ? acts.at(first) : null;
            if (act != null && act.next() > 0 && act.value() instanceof ActRef.Named) {
                return first;
            }
        }
        return 0;
    }
}
