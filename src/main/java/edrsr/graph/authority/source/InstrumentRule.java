package edrsr.graph.authority.source;

import static java.util.Objects.requireNonNull;

import edrsr.graph.authority.words.Rule;
import edrsr.graph.citation.grammar.Parsed;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.TokenSet;
import edrsr.graph.text.token.Tokens;
import edrsr.graph.text.token.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The rule for an instrument, such as a «Порядок», by its title, its number or its bare name. */
final class InstrumentRule extends Rule {
    static final String TRAFFIC_RULES = "Правила дорожнього руху";

    /** In tokens, the longest title that nothing ends. */
    private static final int LONGEST_OPEN_TITLE = 14;

    private static final int LONGEST_ALIAS = 30;
    private static final int LONGEST_ABBREVIATION = 4;

    /** The usual abbreviations. */
    private static final Map<String, String> SHORT = Map.of(
            "пдр", TRAFFIC_RULES,
            "пдру", TRAFFIC_RULES,
            "пррее", "Правила роздрібного ринку електричної енергії",
            "пкее", "Правила користування електричною енергією",
            "пкеен", "Правила користування електричною енергією для населення");

    private static final Words BY_ITSELF = Words.of("поряд* правил* положенн* інструкці* методи*");

    /** A bank's or an employer's own rules have these. */
    private static final Words PRIVATE = Words.of(
            "банківськ* платіжн* кредит* позик* картк* карт страхуван* преміюван* товариств* тов пат прат ат банку факторинг* фінансов* посадов* суду");

    /** Folded, so with «і» for «ї». */
    private static final List<String> GENITIVE =
            List.of("ння", "ття", "ціі", "ого", "оі", "ки", "ти", "чі", "ду", "ку", "ру", "лі", "их", "ни");

    private static final Words CITING = Words.of(
            "згідно відповідно відповідності вимог* норм* положен* припис* поруш* передбач* визнач* встановл* керуючись підставі");
    private static final Words TERMS = Words.of("умов* тариф*");
    private static final Words BEGINS_TITLE = Words.of("про щодо з із зі для");
    private static final Words CLAUSE = Words.of("відповідно згідно пунктом зокрема а саме тобто далі надалі водій");
    private static final Words RELATIVE = Words.of("який яка які яке яким якою якими якого якої яких що");
    private static final TokenSet PAST_TITLE =
            TokenSet.of(Token.SEMICOLON, Token.COLON, Token.CLOSE, Token.NUMERO, Token.POINT, Token.FROM);
    private static final TokenSet LEFT_HANGING =
            TokenSet.of(Token.COMMA, Token.AND, Token.IN, Token.SINCE, Token.BY, Token.UNTIL, Token.DASH, Token.THAT);

    private static final TokenSet HEREAFTER = TokenSet.of(Token.HEREAFTER);

    private final DetailsRule details;
    private final PointRule points;
    private final List<BylawMention> found;

    InstrumentRule(Tokens tokens, List<BylawMention> found) {
        super(tokens);
        this.details = new DetailsRule(tokens);
        this.points = new PointRule(tokens);
        this.found = found;
    }

    /** Token 0 is a capital «Порядку», «Правил», «Положення», «Інструкції» or «Методики». Returns the place up to which it took. */
    int atNoun() {
        if (!is(0, BY_ITSELF) || !is(0, Instruments.ANY)) {
            return 0;
        }
        BylawMention mention = new BylawMention(Instruments.kindAt(tokens, 0));
        PointRule.Points cited = points.before(0);
        DetailsRule.Details told = details.at(1);
        boolean isQuoted = is(-1, Token.QUOTE) && tokens.isGlued(0) && !is(1, Token.QUOTE);
        int end = 1;
        if (told.number() != null) {
            mention.take(told);
            end = told.next();
        } else if (isQuoted || beginsTitle(1)) {
            end = endOfTitle(0, 0, false);
            title(0, 0, end, mention);
            mention.isTitleOpen = !isQuoted;
            boolean isPrivate = has(PRIVATE, 1, end)
                    || (tokens.spells(2, "трудового") && tokens.spells(3, "розпорядку"))
                    || has(TERMS, -2, 0)
                    || isApprovedByOther(skip(end, Token.QUOTE));
            boolean isNamed = isQuoted
                    || !cited.points().isEmpty()
                    || alias(end, mention) > end
                    || has(CITING, -3, 0)
                    || is(-1, Token.UNTIL, Token.SINCE);
            mention.strength = isPrivate
                    ? BylawMention.Strength.FOREIGN
                    : isNamed && end > 2 ? BylawMention.Strength.SURE : BylawMention.Strength.POINTER;
            end = isQuoted ? skip(end, Token.QUOTE) : end;
        } else if (cited.points().isEmpty() || has(TERMS, -2, 0)) {
            return 0;
        } else {
            mention.strength = BylawMention.Strength.POINTER;
        }
        return add(mention, cited, alias(end, mention));
    }

    /** «…, затвердженого загальними зборами». */
    private boolean isApprovedByOther(int index) {
        int word = skip(index, Token.COMMA);
        return tokens.beginsWith(word, "затвердж")
                && new IssuerRule(tokens).at(word + 1) == null
                && !tokens.isCapitalised(word + 1);
    }

    /** Token 0 is «ПДР» or the like. */
    int atAbbreviation() {
        String title = tokens.isAbbreviation(0) ? SHORT.get(written(0, 1).toLowerCase(Locale.ROOT)) : null;
        return title == null ? 0 : known(title, 0, 1);
    }

    /** Token 0 is «руху». In small letters and with no point, «правил дорожнього руху» is no citation. */
    int atTraffic() {
        boolean isTitle = tokens.beginsWith(-1, "дорожн") && tokens.beginsWith(-2, "правил");
        return isTitle
                        && (tokens.isCapitalised(-2)
                                || !points.before(-2).points().isEmpty())
                ? known(TRAFFIC_RULES, -2, 1)
                : 0;
    }

    private int known(String title, int first, int next) {
        BylawMention mention = new BylawMention("Правила");
        mention.title = title;
        return add(mention, points.before(first), alias(skip(next, Token.UKRAINE), mention));
    }

    private int add(BylawMention mention, PointRule.Points cited, int end) {
        mention.points = cited.points();
        mention.start = tokens.start(cited.first());
        mention.end = tokens.end(end - 1);
        found.add(mention);
        return mention.end;
    }

    /** «Порядку проведення …», «Положення про …», «Правил дорожнього …»; not «Порядку роботодавець …» nor «Положеннями статті». */
    private boolean beginsTitle(int index) {
        if (tokens.beginsWith(index - 1, "полож") || tokens.beginsWith(index - 1, "інстр")) {
            return is(index, BEGINS_TITLE) && (is(index, Token.ABOUT) || tokens.beginsWith(index - 1, "і"));
        }
        return is(index, Token.WORD)
                && !tokens.isCapitalised(index)
                && !Verbs.isVerb(tokens, index)
                && GENITIVE.stream().anyMatch(ending -> tokens.endsWith(index, ending));
    }

    /** The first word of the title whose noun this is, or {@link #NONE} if no title begins here. */
    int firstWord(int noun) {
        if (!is(noun, Instruments.ANY)) {
            return NONE;
        }
        if (is(noun - 1, Instruments.ADJECTIVE) && tokens.isCapitalised(noun - 1)) {
            return noun - 1;
        }
        boolean isOfLaw = tokens.beginsWith(noun, "кодекс") && is(noun + 1, Token.UKRAINE);
        boolean followsPoint = !tokens.isCapitalised(noun) && is(noun, BY_ITSELF) && is(noun - 1, Token.NUMBER);
        return (tokens.isCapitalised(noun) && !isOfLaw && !tokens.beginsWith(noun, "догов")) || followsPoint
                ? noun
                : NONE;
    }

    /** Where a title ends that no «затвердженого» follows. One that was just approved may have commas in it. */
    int endOfTitle(int first, int noun, boolean isWhole) {
        if (is(first - 1, Token.QUOTE)) {
            Parsed<String> quoted = details.title(first - 1);
            if (quoted != null) {
                return quoted.next() - 1;
            }
        }
        if (tokens.beginsWith(noun + 1, "дорожн") && tokens.spells(noun + 2, "руху")) {
            return noun + 3;
        }
        int end = noun + 1;
        int most = noun + (isWhole ? DetailsRule.LONGEST_TITLE : LONGEST_OPEN_TITLE);
        while (end < most && !tokens.endsSentence(end) && !endsTitle(end, isWhole)) {
            end++;
        }
        while (end > noun + 1 && (is(end - 1, LEFT_HANGING) || is(end - 1, RELATIVE))) {
            end--;
        }
        return end;
    }

    private boolean endsTitle(int index, boolean isWhole) {
        if (is(index, PAST_TITLE)
                && !(is(index, Token.FROM) && !is(index + 1, Token.NUMBER))
                && !(isWhole && is(index, Token.CLOSE))) {
            return true;
        }
        if (is(index, Token.DOT)
                && (is(index + 1, Token.END)
                        || (is(index + 1, Token.NUMBER) && tokens.width(index - 1) > LONGEST_ABBREVIATION))) {
            return true;
        }
        if (is(index, Token.OPEN)) {
            return !isWhole || has(CLAUSE, index + 1, index + 2) || is(index + 1, Token.IN, Token.SINCE);
        }
        if (is(index, Token.COMMA)) {
            return !isWhole
                    || is(index + 1, CLAUSE)
                    || is(index + 1, Token.IN)
                    || (is(index + 1, RELATIVE) && !tokens.endsInOneOf(index + 1, "іо"));
        }
        return !isWhole
                && (Verbs.isVerb(tokens, index)
                        || is(index, CLAUSE)
                        || (is(index, Token.DASH, Token.QUOTE) && !tokens.isGlued(index))
                        || is(index, Token.ARTICLE, Token.PART));
    }

    /** Gives a mention the title that stands in these tokens. «Порядку № 100» and a bare «Порядку» are none. */
    void title(int first, int noun, int end, BylawMention mention) {
        boolean isQuoted = is(end - 1, Token.QUOTE) && is(first - 1, Token.QUOTE);
        int last = isQuoted ? end - 1 : end;
        int from = is(noun + 1, Token.QUOTE) && is(noun + 2, Token.ABOUT) ? noun + 2 : noun + 1;
        last = from > noun + 1 && is(last - 1, Token.QUOTE) ? last - 1 : last;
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
            Tokens words = Tokens.of(title);
            mention.kind = Instruments.kindAt(words, Instruments.ANY.has(words, 0) ? 0 : 1);
            mention.title = title;
        }
    }

    /** «(далі – Порядок № 1078)», perhaps after «(зі змінами)». Returns the token after it, or the same if there is none. */
    int alias(int index, BylawMention mention) {
        int open = skip(index, Token.COMMA);
        int closed = afterBrackets(open, LONGEST_ALIAS);
        int word = tokens.seek(open, HEREAFTER, Math.max(0, closed - open));
        if (word >= closed) {
            return index;
        }
        int name = word + 1;
        while (name < closed - 1 && (!tokens.isCapitalised(name) && !is(name, Instruments.ANY))) {
            name++;
        }
        if (is(name, Instruments.ANY)) {
            mention.alias = Instruments.kindAt(tokens, name);
        }
        return closed;
    }
}
