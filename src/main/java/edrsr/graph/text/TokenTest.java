package edrsr.graph.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one step of a {@link Phrase} asks of a token. Any number of lists costs one test of its bits. */
final class TokenTest {
    private enum Look {
        CAPITALISED("^"),
        ABBREVIATION("^^"),
        GLUED("+"),
        FIRST_IN_LINE("¶"),
        END_OF_SENTENCE("$");

        private final String sign;

        Look(String sign) {
            this.sign = sign;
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

    private final long lists0;
    private final long lists1;
    private final long lists2;
    private final long lists3;
    private final long lists4;

    /** A bit for each width that will do. */
    private final long widths;

    /** A bit for each letter with which one of the words may begin. */
    private final long initials;

    private final Spelling[] words;
    private final Look[] looks;
    private final boolean hasOnlyLists;
    private final boolean isNegated;
    private final @Nullable TokenTest also;

    TokenTest(String source) {
        int and = source.indexOf('&');
        also = and < 0 ? null : new TokenTest(source.substring(and + 1));
        isNegated = source.startsWith("!");
        BitSet lists = new BitSet();
        long fitting = 0;
        long first = 0;
        List<Spelling> spelled = new ArrayList<>();
        List<Look> seen = new ArrayList<>();
        for (String one : source.substring(isNegated ? 1 : 0, and < 0 ? source.length() : and)
                .split("\\|", -1)) {
            char head = one.charAt(0);
            if (head == '≤' || head == '=') {
                int width = Integer.parseInt(one.substring(1));
                fitting |= head == '=' ? 1L << width : (2L << width) - 1;
            } else if (head == '_') {
                lists.set(Token.WORD.ordinal(), Token.values().length);
            } else if (head >= 'A' && head <= 'Z') {
                lists.set(Lexicon.bitOf(one));
            } else if (Character.isLetter(head) || head == '*') {
                spelled.add(Spelling.of(one));
                first |= head == '*' ? -1 : 1L << Letters.TABLE[head];
            } else if ("^+¶$".indexOf(head) >= 0) {
                seen.add(lookOf(one));
            } else {
                lists.set(signOf(one).ordinal());
            }
        }
        long[] bits = Arrays.copyOf(lists.toLongArray(), Lexicon.WIDTH);
        lists0 = bits[0];
        lists1 = bits[1];
        lists2 = bits[2];
        lists3 = bits[3];
        lists4 = bits[4];
        widths = fitting;
        initials = first;
        words = spelled.toArray(new Spelling[0]);
        looks = seen.toArray(new Look[0]);
        hasOnlyLists = fitting == 0 && spelled.isEmpty() && seen.isEmpty();
    }

    boolean holds(Tokens tokens, int index) {
        int entry = tokens.entry(index);
        for (TokenTest test = this; test != null; test = test.also) {
            boolean fits = test.isListed(entry) || (!test.hasOnlyLists && test.fitsOtherwise(tokens, index));
            if (fits == test.isNegated) {
                return false;
            }
        }
        return true;
    }

    /** Whether it holds for every token of an entry, or for none; null if that depends on the token. */
    @Nullable
    Boolean holdsFor(int entry) {
        boolean mayFit = widths != 0 || looks.length > 0 || (initials >>> Lexicon.INITIALS[entry] & 1) != 0;
        Boolean own = isListed(entry) ? Boolean.valueOf(!isNegated) : mayFit ? null : Boolean.valueOf(isNegated);
        Boolean other = also == null ? Boolean.TRUE : also.holdsFor(entry);
        return (Boolean.FALSE.equals(own) || Boolean.FALSE.equals(other)) ? Boolean.FALSE : own == null ? null : other;
    }

    private boolean isListed(int entry) {
        int at = Lexicon.WIDTH * entry;
        long[] bits = Lexicon.BITS;
        return ((bits[at++] & lists0)
                        | (bits[at++] & lists1)
                        | (bits[at++] & lists2)
                        | (bits[at++] & lists3)
                        | (bits[at] & lists4))
                != 0;
    }

    private boolean fitsOtherwise(Tokens tokens, int index) {
        int start = tokens.start(index);
        int end = tokens.end(index);
        if ((widths >>> Math.min(end - start, Long.SIZE - 1) & 1) != 0) {
            return true;
        }
        if ((initials >>> tokens.text.codes[start] & 1) != 0) {
            for (Spelling word : words) {
                if (word.matches(tokens.text.codes, start, end)) {
                    return true;
                }
            }
        }
        for (Look look : looks) {
            if (look.holds(tokens, index)) {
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
