package edrsr.graph.authority.source;

import static java.util.Objects.requireNonNull;

import edrsr.graph.text.Parsed;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import java.util.List;

/** The rule for an instrument, such as a «Порядок», by its title, its number or its bare name. */
final class InstrumentRule extends Rule {
    static final String TRAFFIC_RULES = "Правила дорожнього руху";

    /** In tokens, the longest title that nothing ends. */
    private static final int LONGEST_OPEN_TITLE = 14;

    private static final int LONGEST_ALIAS = 30;

    /** «Умов та Правил», «Тарифів і Правил» are a bank's. */
    private static final String TERMS = "умов*|тариф* ~1";

    private final DetailsRule details;
    private final PointRule points;
    private final List<BylawMention> found;
    private int takenUpTo;

    InstrumentRule(Tokens tokens, List<BylawMention> found) {
        super(tokens);
        this.details = new DetailsRule(tokens);
        this.points = new PointRule(tokens);
        this.found = found;
    }

    /** The anchor is «Порядку», «Правил», «Положення», «Інструкції» or «Методики»; «ПДР» or the like; or «руху». */
    void atAnchor(int anchor) {
        int traffic = before(anchor + 1, "правил* дорожн* руху");
        if (anchor < takenUpTo || (traffic > anchor && !tokens.isCapitalised(anchor))) {
            return;
        }
        String abbreviated = tokens.isAbbreviation(anchor) ? tokens.label(anchor, "RULES_SHORT") : null;
        if (abbreviated != null) {
            known(abbreviated.replace('_', ' '), anchor, anchor + 1);
        } else if (traffic < anchor) {
            // In small letters and with no point, «правил дорожнього руху» is no citation.
            if (tokens.isCapitalised(traffic)
                    || !points.before(traffic).points().isEmpty()) {
                known(TRAFFIC_RULES, traffic, anchor + 1);
            }
        } else if (at(anchor, "INSTRUMENT_NOUN&!^^")) {
            atNoun(anchor);
        }
    }

    private void atNoun(int noun) {
        BylawMention mention = new BylawMention(Instruments.kindAt(tokens, noun));
        mention.take(points.before(noun));
        DetailsRule.Details told = details.at(noun + 1);
        boolean isQuoted = at(noun, "« @ + !«");
        int end = noun + 1;
        if (told.number() != null) {
            mention.take(told);
            end = told.next();
            mention.strength = isOfFirm(end) ? BylawMention.Strength.FOREIGN : mention.strength;
        } else if (isQuoted || beginsTitle(noun)) {
            end = endOfTitle(noun, noun, false);
            title(noun, noun, end, mention);
            mention.isTitleOpen = !isQuoted;
            boolean isNamed = isQuoted
                    || !mention.points.isEmpty()
                    || alias(end, mention) > end
                    || follows(noun, "CITING ~2 || UNTIL|SINCE");
            mention.strength = isPrivate(noun, end)
                    ? BylawMention.Strength.FOREIGN
                    : isNamed && end > after(noun, "_ !END")
                            ? BylawMention.Strength.SURE
                            : BylawMention.Strength.POINTER;
            end = isQuoted ? skip(end, Token.QUOTE) : end;
        } else if (mention.points.isEmpty() || follows(noun, TERMS)) {
            return;
        } else {
            mention.strength = isOfFirm(end) ? BylawMention.Strength.FOREIGN : BylawMention.Strength.POINTER;
        }
        add(mention, alias(end, mention));
    }

    /** The rules of a bank, a firm or an employer: by their subject, their owner, or who approved them. */
    private boolean isPrivate(int noun, int end) {
        int next = skip(end, Token.QUOTE);
        int approver = after(next, ",? затвердж*");
        return has("PRIVATE_MATTER|FIRM", noun + 1, end)
                || at(noun, "_ _ трудового розпорядку")
                || follows(noun, TERMS)
                || isOfFirm(next)
                || (approver > next
                        && new IssuerRule(tokens).at(approver) == null
                        && (!tokens.isCapitalised(approver) || has("FIRM", approver, after(approver, "^ _{3}"))));
    }

    /** «… ТОВ «Мрія»», «… компанії». A firm in the nominative is the subject of what follows, and its short form has no case. */
    private boolean isOfFirm(int index) {
        return at(index, "FIRM&!^^ || FIRM « !«{8} « !VERB");
    }

    private void known(String title, int first, int next) {
        BylawMention mention = new BylawMention("Правила");
        mention.title = title;
        mention.take(points.before(first));
        add(mention, alias(skip(next, Token.UKRAINE), mention));
    }

    private void add(BylawMention mention, int next) {
        mention.next = next;
        takenUpTo = next;
        found.add(mention);
    }

    /** «Порядку проведення …», «Положення про …», «Правил дорожнього …»; not «Порядку роботодавець …» nor «Положеннями статті». */
    private boolean beginsTitle(int noun) {
        return at(
                noun,
                "полож* про || інстр* про|щодо|з|із|зі|для || !полож*|інстр* WORD&GENITIVE&!^&NOUN_LIKE_VERB || !полож*|інстр* WORD&GENITIVE&!^|VERB");
    }

    /** The first word of the title whose noun this is, or {@link #NONE} if no title begins here. */
    int firstWord(int noun) {
        if (!at(noun, "INSTRUMENT_NOUN")) {
            return NONE;
        }
        if (follows(noun, "OF_INSTRUMENT&^")) {
            return noun - 1;
        }
        return at(noun, "^&!догов*|кодекс* || ^&кодекс* !UKRAINE || 9 @ CITED_ALONE") ? noun : NONE;
    }

    /** Where a title ends that no «затвердженого» follows. One that was just approved is whole, and may have commas in it. */
    int endOfTitle(int first, int noun, boolean isWhole) {
        Parsed<String> quoted = details.title(first - 1);
        if (quoted != null || at(noun, "_ дорожн* руху")) {
            return quoted != null ? quoted.next() - 1 : after(noun, "_ _ _");
        }
        int end = noun + 1;
        int most = noun + (isWhole ? DetailsRule.LONGEST_TITLE : LONGEST_OPEN_TITLE);
        while (end < most && !endsAnyTitle(end) && !(isWhole ? endsWholeTitle(end) : endsOpenTitle(end))) {
            end++;
        }
        return Math.max(noun + 1, before(end, ",|AND|IN|SINCE|BY|UNTIL|-|THAT|RELATIVE{14}"));
    }

    private boolean endsAnyTitle(int index) {
        return at(index, ";|:|№|POINT|$ || FROM 9 || . END || !≤4 @ . 9");
    }

    private boolean endsWholeTitle(int index) {
        return at(index, "( OPENS_REMARK|IN|SINCE || , OPENS_REMARK|IN || , RELATIVE&!*і|*о");
    }

    private boolean endsOpenTitle(int index) {
        return at(index, "(|)|,|OPENS_REMARK|ARTICLE|PART || VERB&!NOUN_LIKE_VERB || -|«&!+");
    }

    /** Gives a mention the title that stands in these tokens. «Порядку № 100» and a bare «Порядку» are none. */
    void title(int first, int noun, int end, BylawMention mention) {
        int last = follows(first, "«") ? before(end, "«") : end;
        int from = at(noun, "_ « ABOUT") ? after(noun, "_ «") : noun + 1;
        last = from > noun + 1 ? before(last, "«") : last;
        mention.kind = Instruments.kindAt(tokens, noun);
        if (last > from && !is(from, Token.NUMERO)) {
            String rest = details.spelled(from, last);
            String begun =
                    tokens.isAbbreviation(from) ? rest : Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
            mention.title = Instruments.head(tokens, first, noun) + " " + begun;
        } else if (mention.title != null) {
            retitle(mention);
        }
    }

    /** An act «Про затвердження Порядку …» is known by that instrument. */
    void retitle(BylawMention mention) {
        String title = Titles.ofInstrument(requireNonNull(mention.title));
        if (!title.equals(mention.title)) {
            Rule words = new Rule(Tokens.of(title));
            int noun = words.first("INSTRUMENT_NOUN", 0, words.tokens.count);
            mention.kind = Instruments.kindAt(words.tokens, noun);
            mention.title = title;
        }
    }

    /** «(далі – Порядок № 1078)», perhaps after «(зі змінами)». Returns the token after it, or the same if there is none. */
    int alias(int index, BylawMention mention) {
        int open = skip(index, Token.COMMA);
        int closed = afterBrackets(open, LONGEST_ALIAS);
        int word = first("HEREAFTER", open, closed);
        if (word == NONE) {
            return index;
        }
        int name = first("^|INSTRUMENT_NOUN", word + 1, closed);
        if (at(name, "INSTRUMENT_NOUN")) {
            mention.alias = Instruments.kindAt(tokens, name);
        }
        return closed;
    }
}
