package edrsr.graph.citation.grammar;

import edrsr.graph.legislation.Act;
import edrsr.graph.text.Letters;
import edrsr.graph.text.Names;
import edrsr.graph.text.NearTitles;
import edrsr.graph.text.Parsed;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The rule for the title of a law. */
final class TitleRule extends Rule {
    /** In tokens. The longest titles, those of laws that amend other laws, have some 70. */
    private static final int LONGEST_TITLE = 100;

    /** A title with more is a run of letters, and no title. */
    private static final int MOST_CHARACTERS = 1500;

    /** A shortened title must have this many words to stand for the one title that begins so. */
    private static final int WORDS_TO_SHORTEN = 4;

    /**
     * A title that was read.
     *
     * @param known the catalog's laws with this title
     * @param unknown its spelling, if the catalog has none or has it only with a slip mended
     */
    record Title(List<Act> known, @Nullable String unknown) {}

    private final ActIndex acts;

    TitleRule(Tokens tokens, ActIndex acts) {
        super(tokens);
        this.acts = acts;
    }

    /** A title in quotes. One that lacks either quote is read only if the catalog has it, since its end is unclear. */
    @Nullable
    Parsed<Title> at(int index, boolean mustBeginWithAbout) {
        int first = after(index, "«|:|-|,|SIGN{3}");
        // Typists make a low quote of two commas.
        boolean quoted = first > index && follows(first, "« || , ,");
        boolean about = is(first, Token.ABOUT);
        if (!quoted && at(first, "ABOUT «")) {
            return misquoted(first + 1);
        }
        Names.Match<List<Act>> known = acts.lawTitles.longest(tokens, first);
        if (!about && known == null && (!quoted || (mustBeginWithAbout && !tokens.isCapitalised(first)))) {
            return null;
        }
        if (known != null && is(known.next(), Token.QUOTE) && !opensInner(known.next())) {
            return catalogued(asSpelled(known.value(), first, known.next()), known.next() + 1);
        }
        int close = quoted ? closingQuote(first) : NONE;
        if (close <= (about ? first + 1 : first)) {
            return known == null ? null : catalogued(known.value(), known.next());
        }
        List<Act> whole = about || known != null ? whole(first, close) : withoutAbout(first, close);
        if (whole != null && (about || known != null || !mustBeginWithAbout)) {
            return catalogued(whole, close + 1);
        }
        String spelling = spelling(first, close);
        List<List<Act>> near = acts.misspeltLaws.near(spelling);
        if (near.size() == 1) {
            return new Parsed<>(new Title(near.get(0), spelling), close + 1);
        }
        return about || beginsWithSlip(first) ? new Parsed<>(new Title(List.of(), spelling), close + 1) : null;
    }

    /** «Пор», «Прро», «Пр». */
    private boolean beginsWithSlip(int first) {
        return tokens.isCapitalised(first)
                && NearTitles.withinOneSlip("про", tokens.written(first).toLowerCase(Locale.ROOT));
    }

    /** «Закону України про "Судовий збір"». */
    private @Nullable Parsed<Title> misquoted(int quote) {
        int first = quote + 1;
        int close = closingQuote(first);
        if (close <= first) {
            return null;
        }
        return catalogued(is(first, Token.ABOUT) ? whole(first, close) : withoutAbout(first, close), close + 1);
    }

    /** «Про концесії» and «Про концесію» are two laws, which only their endings tell apart. */
    private List<Act> asSpelled(List<Act> laws, int first, int close) {
        return acts.hasTwin(laws)
                ? acts.misspeltLaws.exactly(spelling(first, close)).orElse(laws)
                : laws;
    }

    private static @Nullable Parsed<Title> catalogued(@Nullable List<Act> laws, int next) {
        return laws == null ? null : new Parsed<>(new Title(laws, null), next);
    }

    private @Nullable List<Act> whole(int first, int close) {
        return acts.lawTitles.whole(tokens, first, close, WORDS_TO_SHORTEN);
    }

    private @Nullable List<Act> withoutAbout(int first, int close) {
        Tokens title = Tokens.of("Про " + spelling(first, close));
        return acts.lawTitles.whole(title, 0, title.count, WORDS_TO_SHORTEN);
    }

    /**
     * The quote that ends a title. Titles nest, and one quote often closes both: «Про внесення змін до Закону України
     * «Про судовий збір». The kind of a quote says nothing, so one opens when it leads into a title or a name.
     */
    private int closingQuote(int first) {
        int depth = 1;
        int lastClose = NONE;
        for (int i = first;
                i < first + LONGEST_TITLE
                        && !tokens.endsSentence(i)
                        && tokens.end(i) - tokens.start(first) <= MOST_CHARACTERS;
                i++) {
            if (!is(i, Token.QUOTE) || isInsideWord(i)) {
                if (lastClose == NONE ? depth == 1 && leavesUnclosedTitle(first, i) : leavesAfterInner(lastClose, i)) {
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

    /** Whether the quote that closed an inner title turns out to have closed the outer one too. */
    private boolean leavesAfterInner(int close, int index) {
        return is(index, Token.ARTICLE) || (index == close + 1 && !at(index, "THAT|AND|WORD|AMENDED|AUTHOR|IN"));
    }

    /** Only a law that amends or ratifies has a date, an article or another law in its title. */
    private boolean leavesUnclosedTitle(int first, int index) {
        return at(index, "ARTICLE|№|; || LAW&^ || FROM 9") && !is(first + 1, Token.AMENDING);
    }

    /** An apostrophe that a slip has parted from its consonant: «обво'язкове». */
    private boolean isInsideWord(int quote) {
        return at(quote, "+ +") && "яюєї".indexOf(tokens.text.at(tokens.end(quote))) >= 0;
    }

    /** «… Закону України «Про …», and the short «Про "зелений" тариф». */
    private boolean opensInner(int quote) {
        return at(quote, "« ABOUT&^ || «&!+ ^&+ || «&!+ _&+ «&+");
    }

    /** A title with single spaces, one kind of quote, dash and apostrophe, and without shouting. */
    private String spelling(int first, int close) {
        StringBuilder title = new StringBuilder();
        int open = 0;
        for (int i = first; i < close; i++) {
            boolean opens = is(i, Token.QUOTE) && opensInner(i);
            boolean tight = i == first
                    || at(i, "- || -|(|/ @")
                    || title.charAt(title.length() - 1) == '«'
                    || (!opens && !at(i, "_|9|(|№"));
            title.append(tight ? "" : " ");
            if (is(i, Token.QUOTE)) {
                open += opens ? 1 : -1;
                title.append(opens ? '«' : '»');
            } else {
                appendToken(i, title);
            }
        }
        String spelled = title.append("»".repeat(Math.max(0, open))).toString();
        boolean shouts = !Character.isLowerCase(spelled.charAt(spelled.length() / 2))
                && spelled.equals(spelled.toUpperCase(Locale.ROOT));
        String rest = shouts ? spelled.toLowerCase(Locale.ROOT) : spelled;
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
