package edrsr.graph.authority.source;

import static java.util.Objects.requireNonNull;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.words.Rule;
import edrsr.graph.text.Letters;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.Tokens;
import edrsr.graph.text.token.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rule for a case of the European Court of Human Rights. Token 0 is «проти» or «v». */
final class EchrRule extends Rule {
    /** In tokens, the longest name of the applicants. */
    private static final int LONGEST_NAME = 20;

    /** In tokens, how far after its name the number of an application may stand. */
    private static final int APPLICATION_REACH = 30;

    /** In characters, how soon after a name the same in the other script follows. */
    private static final int TWIN_GAP = 8;

    /** In characters, how soon after one case the next of a list follows, with a day or a paragraph between. */
    private static final int LIST_GAP = 120;

    private static final Words CASE = Words.of(
            "справа справі справах справи справою справу дело деле рішенні рішення рішеннях case affaire див єспл");
    private static final Words IN_NAME = Words.of(
            "та і й інші інших ін де ля ла дер ван фон да ді дель and others other de la der van von da di del of et autres");
    private static final Words AND = Words.of("та і and");
    private static final Words NO_APPLICANT =
            Words.of("агресі* війн* федерації рф росії росією росія злочин* збройн* особа");
    private static final Words APPLICATION =
            Words.of("заява заяви заявою заяв скарга скаргою application applications app nos");
    private static final Words BEFORE_NAME = Words.anyOf(CASE, Words.of("суд суду судом європейськ* у в так зокрема"));

    private static final Pattern QUOTE = Pattern.compile("[«»\"“”„]");
    private static final Pattern APOSTROPHE = Pattern.compile("[`’ʼ]");

    private final List<Authority.EchrCase> found = new ArrayList<>();
    private int lastEnd = NONE;

    EchrRule(Tokens tokens) {
        super(tokens);
    }

    void atAnchor() {
        int state = skip(1, Token.DOT);
        int end = afterState(state);
        if (!is(0, EchrNames.AGAINST) || end == state) {
            return;
        }
        int quote = openingQuote(end);
        int first = quote != NONE ? quote + 1 : firstOfName();
        if (first == 0 || has(NO_APPLICANT, first, 0)) {
            return;
        }
        end = afterSequel(end);
        boolean isLatin = !Letters.isCyrillic(tokens.text.at(tokens.start(0)));
        boolean isListed = lastEnd != NONE && tokens.start(first) - lastEnd < LIST_GAP;
        String application = application(first, end);
        if (isLatin
                || isListed
                || application != null
                || has(CASE, first - 4, first)
                || (quote != NONE && tokens.isCapitalised(first))
                || (is(first - 1, Token.OPEN) && is(end, Token.COMMA, Token.CLOSE))) {
            add(
                    APOSTROPHE
                            .matcher(QUOTE.matcher(written(first, end)).replaceAll(""))
                            .replaceAll("'"),
                    isLatin,
                    application,
                    first,
                    end);
        }
    }

    private void add(String name, boolean isLatin, @Nullable String application, int first, int end) {
        Authority.EchrCase last = found.isEmpty() ? null : found.get(found.size() - 1);
        boolean isTwin = last != null
                && last.otherName() == null
                && tokens.start(first) - lastEnd <= TWIN_GAP
                && isLatin != EchrNames.isLatin(last.name())
                && !is(first - 1, Token.COMMA, Token.AND)
                && !is(first - 2, Token.COMMA, Token.AND);
        if (isTwin) {
            found.set(
                    found.size() - 1,
                    new Authority.EchrCase(
                            isLatin ? requireNonNull(last).name() : name,
                            isLatin ? name : requireNonNull(last).name(),
                            application,
                            new Authority.Span(
                                    requireNonNull(last).span().start(),
                                    span(first, end).end())));
        } else {
            found.add(new Authority.EchrCase(name, null, application, span(first, end)));
        }
        lastEnd = tokens.end(end - 1);
    }

    /** «України», «Сполученого Королівства», «the Czech Republic», «Молдови та Росії». */
    private int afterState(int index) {
        int word = index;
        while (word < index + 5 && (is(word, States.BEFORE) || (word > index && is(word, Token.DASH)))) {
            word++;
        }
        if (!is(word, States.ANY) || !tokens.isCapitalised(word)) {
            return index;
        }
        int end = skip(word + 1, States.AFTER);
        return is(end, IN_NAME)
                        && (is(end + 1, States.ANY) || is(end + 1, States.AFTER))
                        && !is(end + 2, EchrNames.AGAINST)
                ? end + 2
                : end;
    }

    /** «(№ 2)». */
    private int afterSequel(int index) {
        int closed = afterBrackets(index, 6);
        return closed > index && tokens.isNumber(closed - 2, 1) && is(index + 1, Token.NUMERO) ? closed : index;
    }

    /** The quote that opens a name which a quote closes. An applicant firm has quotes of its own. */
    private int openingQuote(int end) {
        if (!is(afterSequel(end), Token.QUOTE) && !is(end, Token.OPEN)) {
            return NONE;
        }
        int found = NONE;
        for (int i = -1;
                i > -LONGEST_NAME && !is(i, CASE) && !is(i, EchrNames.AGAINST) && !is(i, Token.SEMICOLON, Token.END);
                i--) {
            if (is(i, Token.QUOTE) && tokens.isWord(i + 1) && (tokens.isGlued(i + 1) || !tokens.isGlued(i)) && i < -1) {
                found = i;
                if (!tokens.isCapitalised(i - 1) || is(i - 1, CASE)) {
                    break;
                }
            }
        }
        return found;
    }

    /** Without quotes, the name is the capitalised words before «проти». */
    private int firstOfName() {
        int first = 0;
        for (int i = -1;
                i > -LONGEST_NAME && !is(i, BEFORE_NAME) && (lastEnd == NONE || tokens.start(i) >= lastEnd);
                i--) {
            // «Fox, Campbell and Hartley».
            boolean isListed = is(i, Token.COMMA)
                    && tokens.isCapitalised(i - 1)
                    && first == i + 1
                    && is(i + 2, AND)
                    && !is(i - 1, States.ANY)
                    && !tokens.endsSentence(i - 2);
            boolean isInner = isListed
                    || is(i, IN_NAME)
                    || (is(i, Token.DASH, Token.QUOTE) && tokens.isGlued(i))
                    || (is(i, Token.DOT)
                            && tokens.width(i - 1) <= "Ltd".length()
                            && tokens.isWord(i - 1)
                            && !is(i - 1, CASE));
            if (tokens.isCapitalised(i)) {
                first = i;
            } else if (!isInner) {
                break;
            }
        }
        return first;
    }

    /** «заява № 4909/04», «no. 4909/04», after the name and before the next; or «за заявою № 4909/04 у справі …». */
    private @Nullable String application(int first, int end) {
        for (int i = end;
                i < end + APPLICATION_REACH
                        && !tokens.endsSentence(i)
                        && !is(i, EchrNames.AGAINST)
                        && !is(i, Token.SEMICOLON);
                i++) {
            if (isApplication(i)
                    && (has(APPLICATION, i - 3, i)
                            || (is(i - 1, Token.NUMERO) && !is(i - 2, Token.CASE))
                            || tokens.pair(i - 2, Token.NUMERO, Token.DOT))) {
                return written(i, i + 3).replace(" ", "");
            }
        }
        for (int i = first - 3; i > first - 8; i--) {
            if (isApplication(i)
                    && has(APPLICATION, i - 3, i)
                    && (lastEnd == NONE || tokens.start(i) - lastEnd > LIST_GAP)) {
                return written(i, i + 3).replace(" ", "");
            }
        }
        return null;
    }

    private boolean isApplication(int index) {
        return tokens.isNumber(index, 5)
                && is(index + 1, Token.SLASH)
                && is(index + 2, Token.NUMBER)
                && tokens.width(index + 2) == 2
                && !is(index + 3, Token.SLASH)
                && !is(index - 1, Token.SLASH);
    }

    /** Adds the mentions, each as the text first names its case, with the application that any of them gives. */
    void addTo(List<Authority> sources) {
        Map<String, Authority.EchrCase> known = new HashMap<>();
        if (found.size() == 1) {
            sources.addAll(found);
            return;
        }
        List<String> keys = found.stream().map(one -> EchrNames.key(one.name())).toList();
        for (int i = 0; i < found.size(); i++) {
            Authority.EchrCase one = found.get(i);
            known.merge(
                    keys.get(i),
                    one,
                    (first, later) -> first.application() != null
                            ? first
                            : new Authority.EchrCase(
                                    first.name(), first.otherName(), later.application(), first.span()));
            if (one.otherName() != null) {
                known.putIfAbsent(EchrNames.key(one.otherName()), one);
            }
        }
        for (int i = 0; i < found.size(); i++) {
            Authority.EchrCase one = found.get(i);
            Authority.EchrCase told = one.application() != null ? one : requireNonNull(known.get(keys.get(i)));
            sources.add(new Authority.EchrCase(
                    told.name(),
                    one.otherName() != null ? one.otherName() : told.otherName(),
                    told.application(),
                    one.span()));
        }
    }
}
