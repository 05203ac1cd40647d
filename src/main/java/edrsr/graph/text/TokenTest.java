package edrsr.graph.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one step of a {@link Phrase} asks of a token. Any number of lists costs one test of its bits. */
class TokenTest extends Entries {
    private enum Look {
        CAPITALISED("^", Lexicon.LETTERS),
        ABBREVIATION("^^", Lexicon.LETTERS),
        GLUED("+", -1),
        FIRST_IN_LINE("¶", -1),
        END_OF_SENTENCE("$", Lexicon.DOT_OR_END);

        private final String sign;

        /** The first characters of the tokens that can look so. */
        private final long initials;

        Look(String sign, long initials) {
            this.sign = sign;
            this.initials = initials;
        }

        boolean holds(Tokens tokens, int index) {
            return switch (this) {
                case CAPITALISED -> tokens.isCapitalised(index);
                case ABBREVIATION -> tokens.isAbbreviation(index);
                case GLUED -> tokens.isGlued(index);
                case FIRST_IN_LINE -> tokens.beginsLine(index);
                case END_OF_SENTENCE -> tokens.endsSentence(index);
            };
        }
    }

    /** What a test names. Its bits are those of its lists, and the first characters of the tokens that may fit otherwise. */
    private static final class Named {
        final long[] bits = new long[Lexicon.WIDTH];
        final List<Spelling> words = new ArrayList<>();
        final List<Look> looks = new ArrayList<>();
        long widths;

        Named(String source) {
            int and = source.indexOf('&');
            for (String one : source.substring(source.startsWith("!") ? 1 : 0, and < 0 ? source.length() : and)
                    .split("\\|", -1)) {
                add(one);
            }
        }

        private void add(String one) {
            char head = one.charAt(0);
            if (head == '≤' || head == '=') {
                int width = Integer.parseInt(one.substring(1));
                widths |= head == '=' ? 1L << width : (2L << width) - 1;
                bits[Lexicon.INITIAL] = -1;
            } else if (head == '_') {
                IntStream.range(Token.WORD.ordinal(), Token.values().length).forEach(this::addList);
            } else if (head >= 'A' && head <= 'Z') {
                addList(Lexicon.bitOf(one));
            } else if (Character.isLetter(head) || head == '*') {
                Spelling word = Spelling.of(one);
                words.add(word);
                bits[Lexicon.INITIAL] |= word.initials();
            } else if ("^+¶$".indexOf(head) >= 0) {
                looks.add(lookOf(one));
                bits[Lexicon.INITIAL] |= lookOf(one).initials;
            } else {
                addList(signOf(one).ordinal());
            }
        }

        private void addList(int list) {
            bits[list / Long.SIZE] |= 1L << list;
        }
    }

    private final long[] bits;

    /** A bit for each width that will do. */
    private final long widths;

    private final Spelling @Nullable [] words;
    private final Look @Nullable [] looks;
    private final boolean isNegated;
    private final @Nullable TokenTest also;

    TokenTest(String source) {
        this(source, new Named(source));
    }

    private TokenTest(String source, Named named) {
        super(named.bits);
        int and = source.indexOf('&');
        also = and < 0 ? null : new TokenTest(source.substring(and + 1));
        isNegated = source.startsWith("!");
        bits = named.bits;
        widths = named.widths;
        words = named.words.isEmpty() ? null : named.words.toArray(new Spelling[0]);
        looks = named.looks.isEmpty() ? null : named.looks.toArray(new Look[0]);
    }

    final boolean holds(Tokens tokens, int index) {
        int entry = tokens.entry(index);
        for (TokenTest test = this; test != null; test = test.also) {
            boolean fits = test.listed(entry) != 0 || (test.initial(entry) != 0 && test.fitsOtherwise(tokens, index));
            if (fits == test.isNegated) {
                return false;
            }
        }
        return true;
    }

    /** Adds the bits of every entry for which it may hold. */
    final void addPossibleTo(long[] possible) {
        for (int i = 0; i < bits.length; i++) {
            possible[i] |= isNegated ? -1 : bits[i];
        }
    }

    private boolean fitsOtherwise(Tokens tokens, int index) {
        int start = tokens.start(index);
        int end = tokens.end(index);
        if ((widths >>> Math.min(end - start, Long.SIZE - 1) & 1) != 0) {
            return true;
        }
        if (words != null) {
            for (Spelling word : words) {
                if (word.matches(tokens.text.codes, start, end)) {
                    return true;
                }
            }
        }
        for (int i = 0; looks != null && i < looks.length; i++) {
            if (looks[i].holds(tokens, index)) {
                return true;
            }
        }
        return false;
    }

    private static Look lookOf(String sign) {
        for (Look look : Look.values()) {
            if (look.sign.equals(sign)) {
                return look;
            }
        }
        throw new IllegalArgumentException("«" + sign + "» is no step of a phrase");
    }

    private static Token signOf(String sign) {
        Token kind = Lexicon.kindOf(Letters.fold(sign.charAt(0)));
        if (sign.length() > 1 || kind == Token.SIGN) {
            throw new IllegalArgumentException("«" + sign + "» is no step of a phrase");
        }
        return kind;
    }
}
