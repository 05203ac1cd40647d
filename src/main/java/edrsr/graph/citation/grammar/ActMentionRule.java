package edrsr.graph.citation.grammar;

import edrsr.graph.text.Parsed;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import org.jspecify.annotations.Nullable;

/** The rule for an act with what follows it: its short name, and more laws in a list. */
final class ActMentionRule extends Rule {
    /** «відповідність Конституції України статті 45 …»: the articles that follow are of another act. */
    static final String CONFORMITY = "відповідн*|невідповідн*&!*о";

    /** In tokens, how far before «кодексу» a name may begin: «Цивільного процесуального кодексу». */
    private static final int WORDS_BEFORE_CODE = 3;

    /** In tokens, the most between an act and the law that amends it: «(зі змінами і доповненнями, внесеними згідно із». */
    private static final int LONGEST_LINK = 12;

    private final ActRule acts;
    private final LawRule laws;
    private final AliasRule aliases;
    private final Mentions mentions;

    ActMentionRule(Tokens tokens, ActRule acts, LawRule laws, AliasRule aliases, Mentions mentions) {
        super(tokens);
        this.acts = acts;
        this.laws = laws;
        this.aliases = aliases;
        this.mentions = mentions;
    }

    /**
     * An act without articles, whose anchor is «Закон», «кодекс» or «Конвенція». It may be cited by number, get a short
     * name, or be pointed at later.
     */
    void atAnchor(int anchor) {
        int first = nameStart(anchor);
        Parsed<ActRef> act = acts.at(first);
        if (act != null && !(act.value() instanceof ActRef.Pointer pointer && pointer.unknownKind() == null)) {
            take(act, first);
        }
    }

    /** «Конституція України» without articles, which later ones may be of. */
    void constitutionAt(int anchor) {
        Parsed<ActRef> act = tokens.isCapitalised(anchor) && !follows(anchor, CONFORMITY) ? acts.at(anchor) : null;
        if (act != null && act.value() instanceof ActRef.Named) {
            take(act, anchor);
        }
    }

    /**
     * Records an act with its short name, and the laws that follow it in a list: «Законів № 911-VIII та № 1774-VIII».
     * Returns the token after them.
     */
    int take(Parsed<ActRef> act, int first) {
        Mention.Standing standing = standing(first, act.next());
        Mention.OfAct previous = mentions.lastAct();
        // In «Закон …, зі змінами, внесеними Законом … (далі – Закон)» the short name is of the first.
        ActRef amended = standing != Mention.Standing.NAMED
                        && previous != null
                        && first - previous.next() <= LONGEST_LINK
                        && !has("$", previous.next(), first)
                ? previous.act()
                : null;
        Parsed<? extends ActRef> current = act;
        int from = first;
        while (true) {
            int next = standing == Mention.Standing.OF_EDITION && amended == null
                    ? current.next()
                    : aliases.define(current.next(), current.value(), amended);
            mentions.take(new Mention.OfAct(current.value(), standing, from, next));
            int separator = next > current.next() ? skip(next, Token.CLOSE) : next;
            from = skip(skip(separator, Token.COMMA), Token.AND);
            current = from > separator && current.value() instanceof ActRef.Law ? nextLaw(from) : null;
            if (current == null) {
                return separator;
            }
        }
    }

    private Mention.Standing standing(int first, int next) {
        if (is(first - 1, Token.EDITION)) {
            return Mention.Standing.OF_EDITION;
        }
        boolean amends = at(first, "законом|законами")
                && (follows(first, "AMENDS згідно? SINCE|зі?") || at(next, "!AMENDS|${12} AMENDS"));
        return amends ? Mention.Standing.AMENDING : Mention.Standing.NAMED;
    }

    /** With no «Закон» of its own, a law needs a whole number or a known title. */
    private @Nullable Parsed<ActRef.Law> nextLaw(int index) {
        Parsed<ActRef.Law> law = laws.details(index);
        LawNumber number = law == null ? null : law.value().number();
        return law == null || (number == null ? law.value().titled().isEmpty() : number.full() == null) ? null : law;
    }

    /** Where the name that holds the anchor begins. Before «Закону» only «Основного» and its like may stand. */
    private int nameStart(int anchor) {
        int earliest = !at(anchor, "LAW|LAW_SHORT")
                ? anchor - WORDS_BEFORE_CODE
                : at(anchor, "WORD&^ @ ^") ? anchor - 1 : anchor;
        for (int first = Math.max(earliest, mentions.takenUpTo()); first < anchor; first++) {
            Parsed<ActRef> act = acts.at(first);
            if (act != null && act.next() > anchor && act.value() instanceof ActRef.Named) {
                return first;
            }
        }
        return anchor;
    }
}
