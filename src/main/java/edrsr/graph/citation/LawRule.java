package edrsr.graph.citation;

import edrsr.graph.legislation.Act;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The rule for a law: its title, date and number, in any order. */
final class LawRule {
    /** In tokens. The longest titles, those of laws that amend other laws, have some 70. */
    private static final int LONGEST_TITLE = 100;

    /** A shortened title must have this many words to stand for the one title that begins so. */
    private static final int WORDS_TO_SHORTEN = 4;

    private final Tokens tokens;
    private final ActIndex acts;
    private final EditionRule editions;

    LawRule(Tokens tokens, ActIndex acts) {
        this.tokens = tokens;
        this.acts = acts;
        this.editions = new EditionRule(tokens);
    }

    /** What follows «Закон України»: «від 08.07.2011 № 3674-VI «Про судовий збір»». Null if nothing tells the law. */
    @Nullable
    Parsed<ActRef.Law> details(int index) {
        Title title = null;
        LawNumber number = null;
        LocalDate adopted = null;
        int end = index;
        boolean inBrackets = false;
        while (true) {
            boolean opens = !inBrackets && end > index && tokens.is(end, Token.OPEN);
            int i = opens ? end + 1 : tokens.skip(end, Token.COMMA);
            boolean afterComma = tokens.is(end, Token.COMMA);
            Parsed<LocalDate> date = adopted == null ? date(i, end > index && !afterComma) : null;
            Parsed<LawNumber> numbered = number == null && date == null ? number(i, afterComma || opens) : null;
            Parsed<Title> titled = title == null && date == null && numbered == null && !opens
                    ? title(i, number != null || afterComma)
                    : null;
            if (date != null) {
                // After a comma a second date and number may begin: «Законами № 1-IX, від 01.01.2020 № 2-IX».
                if (afterComma && number != null && number(date.next(), true) != null) {
                    break;
                }
                adopted = date.value();
                end = date.next();
            } else if (numbered != null) {
                number = numbered.value();
                end = numbered.next();
            } else if (titled != null) {
                title = titled.value();
                end = titled.next();
            } else {
                break;
            }
            inBrackets |= opens;
            if (inBrackets && tokens.is(end, Token.CLOSE)) {
                inBrackets = false;
                end++;
            }
        }
        if (title == null && number == null && adopted == null) {
            return null;
        }
        List<Act> titled = title == null ? List.of() : title.known();
        EditionHint hint = titled.size() > 1 ? editions.at(end, titled).value() : EditionHint.NONE;
        return new Parsed<>(new ActRef.Law(titled, title == null ? null : title.unknown(), number, adopted, hint), end);
    }

    private @Nullable Parsed<LocalDate> date(int index, boolean mayBeBare) {
        return tokens.is(index, Token.FROM)
                ? Dates.at(tokens, index + 1)
                : mayBeBare && tokens.is(index, Token.NUMBER) && tokens.is(index - 1, Token.UKRAINE)
                        ? Dates.at(tokens, index)
                        : null;
    }

    /** «№ 3674-VI», «за № 2262», and without its sign, «3674-VI». */
    private @Nullable Parsed<LawNumber> number(int index, boolean mustBeFull) {
        int sign = tokens.skip(index, Token.BY);
        int digits = tokens.skip(tokens.skip(sign, Token.NUMERO), Token.NUMERO);
        Parsed<LawNumber> number = LawNumber.at(tokens, digits);
        return number != null && (number.value().full() != null || (digits > sign && !mustBeFull)) ? number : null;
    }

    private record Title(List<Act> known, @Nullable String unknown) {}

    /** A title in quotes. One that lacks either quote is read only if the catalog has it, since its end is unclear. */
    private @Nullable Parsed<Title> title(int index, boolean mustBeginWithAbout) {
        int first = index;
        while (first < index + 3 && mayOpenTitle(tokens.kind(first))) {
            first++;
        }
        // Typists make a low quote of two commas.
        boolean quoted = first > index
                && (tokens.is(first - 1, Token.QUOTE)
                        || (tokens.is(first - 1, Token.COMMA) && tokens.is(first - 2, Token.COMMA)));
        if (tokens.is(first, Token.ABOUT) && tokens.is(first + 1, Token.QUOTE) && !quoted) {
            return misquoted(first);
        }
        Phrases.Match<List<Act>> known = acts.lawTitles.longest(tokens, first);
        if (!tokens.is(first, Token.ABOUT) && known == null && (!quoted || mustBeginWithAbout)) {
            return null;
        }
        if (known != null && tokens.is(known.next(), Token.QUOTE) && !opensInner(known.next())) {
            return new Parsed<>(new Title(known.value(), null), known.next() + 1);
        }
        int close = quoted ? closingQuote(first) : -1;
        if (close <= first + 1) {
            return known == null ? null : new Parsed<>(new Title(known.value(), null), known.next());
        }
        List<Act> whole = tokens.is(first, Token.ABOUT) || known != null
                ? acts.lawTitles.whole(tokens, first, close, WORDS_TO_SHORTEN)
                : withoutAbout(first, close);
        if (whole == null && !tokens.is(first, Token.ABOUT)) {
            return null;
        }
        return new Parsed<>(
                whole != null ? new Title(whole, null) : new Title(List.of(), spelling(first, close)), close + 1);
    }

    private static boolean mayOpenTitle(Token kind) {
        return kind == Token.QUOTE
                || kind == Token.COLON
                || kind == Token.DASH
                || kind == Token.COMMA
                || kind == Token.SIGN;
    }

    /** «Закону України про "Судовий збір"». */
    private @Nullable Parsed<Title> misquoted(int about) {
        int first = about + 2;
        int close = closingQuote(first);
        List<Act> known = close <= first
                ? null
                : tokens.is(first, Token.ABOUT)
                        ? acts.lawTitles.whole(tokens, first, close, WORDS_TO_SHORTEN)
                        : withoutAbout(first, close);
        return known == null ? null : new Parsed<>(new Title(known, null), close + 1);
    }

    private @Nullable List<Act> withoutAbout(int first, int close) {
        Tokens title = Tokens.of("Про " + spelling(first, close));
        return acts.lawTitles.whole(title, 0, title.firstAt(0, Integer.MAX_VALUE), WORDS_TO_SHORTEN);
    }

    /**
     * The quote that ends a title, or -1. Titles nest, and one quote often closes both: «Про внесення змін до Закону
     * України «Про судовий збір». The kind of a quote says nothing, so one opens when it leads into a title or a name.
     */
    private int closingQuote(int first) {
        int depth = 1;
        int lastClose = -1;
        for (int i = first; i < first + LONGEST_TITLE && !tokens.endsSentence(i); i++) {
            if (!tokens.is(i, Token.QUOTE)) {
                boolean leftTitle = i == lastClose + 1
                        && lastClose >= 0
                        && !tokens.is(i, Token.THAT)
                        && !tokens.is(i, Token.AND)
                        && !tokens.is(i, Token.WORD)
                        && !tokens.is(i, Token.IN);
                if (leftTitle
                        || (lastClose >= 0 && tokens.is(i, Token.ARTICLE))
                        || (depth == 1 && lastClose < 0 && leavesUnclosedTitle(first, i))) {
                    break;
                }
            } else if (opensInner(i)) {
                depth++;
            } else if (--depth == 0) {
                return i;
            } else {
                lastClose = i;
            }
        }
        return lastClose;
    }

    /** Only a law that amends or ratifies has a date, an article or another law in its title. */
    private boolean leavesUnclosedTitle(int first, int index) {
        Token kind = tokens.kind(index);
        boolean foreign = kind == Token.ARTICLE
                || kind == Token.NUMERO
                || kind == Token.SEMICOLON
                || (kind == Token.LAW && tokens.isCapitalised(index))
                || (kind == Token.FROM && tokens.is(index + 1, Token.NUMBER));
        return foreign && !tokens.is(first + 1, Token.AMENDING);
    }

    private boolean opensInner(int quote) {
        return tokens.isCapitalised(quote + 1)
                && (tokens.is(quote + 1, Token.ABOUT) || (!tokens.isGlued(quote) && tokens.isGlued(quote + 1)));
    }

    /** A title with single spaces, one kind of quote, dash and apostrophe, and without shouting. */
    private String spelling(int first, int close) {
        StringBuilder title = new StringBuilder();
        int open = 0;
        for (int i = first; i < close; i++) {
            boolean opens = tokens.is(i, Token.QUOTE) && opensInner(i);
            boolean tight = i == first
                    || tokens.is(i, Token.DASH)
                    || tokens.is(i - 1, Token.DASH)
                    || tokens.is(i - 1, Token.OPEN)
                    || tokens.is(i - 1, Token.SLASH)
                    || title.charAt(title.length() - 1) == '«'
                    || (!opens
                            && !tokens.isWord(i)
                            && !tokens.is(i, Token.NUMBER)
                            && !tokens.is(i, Token.OPEN)
                            && !tokens.is(i, Token.NUMERO));
            title.append(tight ? "" : " ");
            if (tokens.is(i, Token.QUOTE)) {
                open += opens ? 1 : -1;
                title.append(opens ? '«' : '»');
            } else {
                appendToken(i, title);
            }
        }
        String spelled = title.append("»".repeat(Math.max(0, open))).toString();
        String rest = spelled.equals(spelled.toUpperCase(Locale.ROOT)) ? spelled.toLowerCase(Locale.ROOT) : spelled;
        return Character.toUpperCase(rest.charAt(0)) + rest.substring(1);
    }

    private void appendToken(int index, StringBuilder title) {
        boolean cyrillic = false;
        for (int at = tokens.start(index); at < tokens.end(index); at++) {
            cyrillic |= Letters.isCyrillic(tokens.text.at(at));
        }
        for (int at = tokens.start(index); at < tokens.end(index); at++) {
            char c = tokens.text.at(at);
            char folded = Letters.fold(c);
            if (cyrillic && c < 0x80 && Letters.isCyrillic(folded)) {
                title.append(Character.isUpperCase(c) ? Character.toUpperCase(folded) : folded);
            } else {
                title.append(folded == '"' ? '\'' : folded == '-' ? '-' : Character.isSurrogate(c) ? '?' : c);
            }
        }
    }
}
