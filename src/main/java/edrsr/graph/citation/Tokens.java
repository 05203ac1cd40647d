package edrsr.graph.citation;

import java.util.Arrays;

/**
 * The tokens around one place in a text, read only as far as a rule asks. Token 0 is at that place; negative tokens lie
 * before it, and beyond {@link #REACH_BACK} there are none. Spaces of any kind and number are no tokens.
 */
final class Tokens {
    static final int REACH_BACK = 64;

    /** The value of a number with more digits than any article, date or law has. */
    static final int HUGE = 1_000_000;

    private static final HashTable<Token.Entry> VOCABULARY = Token.vocabulary();
    private static final Token[] KINDS = Token.values();

    final Text text;
    private final char[] chars;
    private final int length;

    private byte[] kinds = new byte[3 * REACH_BACK];
    private int[] starts = new int[kinds.length];
    private int[] ends = new int[kinds.length];
    private int[] values = new int[kinds.length];
    private long[] stems = new long[kinds.length];
    /** The slots that are filled are {@code low} up to but not including {@code high}. */
    private int low;

    private int high;

    Tokens(Text text) {
        this.text = text;
        this.chars = text.chars;
        this.length = text.length;
        moveTo(0);
    }

    /** The tokens of a name. */
    static Tokens of(String name) {
        return new Tokens(new Text(name));
    }

    /** Makes the token that begins at or after this place token 0. */
    void moveTo(int place) {
        low = REACH_BACK;
        high = REACH_BACK;
        readForward(place);
    }

    Token kind(int index) {
        return KINDS[code(index)];
    }

    boolean is(int index, Token kind) {
        return code(index) == kind.ordinal();
    }

    /** The index after this token if it is of that kind, else the same index. */
    int skip(int index, Token kind) {
        return is(index, kind) ? index + 1 : index;
    }

    boolean isWord(int index) {
        return code(index) >= Token.WORD.ordinal();
    }

    /** The value of a number, an ordinal or a month. */
    int value(int index) {
        return values[slot(index)];
    }

    /** The hash of a word's stem, or of a number. */
    long stem(int index) {
        return stems[slot(index)];
    }

    int start(int index) {
        return starts[slot(index)];
    }

    int end(int index) {
        return ends[slot(index)];
    }

    int width(int index) {
        return end(index) - start(index);
    }

    /** Whether no space parts this token from the one before. */
    boolean isGlued(int index) {
        return start(index) == end(index - 1);
    }

    boolean isCapitalised(int index) {
        return isWord(index) && Character.isUpperCase(chars[start(index)]);
    }

    /** A word's last letter, folded, which tells its case. */
    char lastLetter(int index) {
        return text.folded(end(index) - 1);
    }

    /** The first token from {@code index} on that begins at or after a place. */
    int firstAt(int index, int place) {
        int i = index;
        while (!is(i, Token.END) && start(i) < place) {
            i++;
        }
        return i;
    }

    boolean endsSentence(int index) {
        return is(index, Token.END) || (is(index, Token.DOT) && Sentences.endsAt(text, start(index)));
    }

    /** The ordinal of a token's kind. */
    private int code(int index) {
        int slot = index + REACH_BACK;
        return (slot >= low && slot < high) || reach(slot) ? kinds[slot] : Token.END.ordinal();
    }

    private int slot(int index) {
        int slot = Math.max(0, index + REACH_BACK);
        if (slot < low || slot >= high) {
            reach(slot);
        }
        return slot;
    }

    private boolean reach(int slot) {
        while (slot >= high) {
            readForward(ends[high - 1]);
        }
        while (slot < low && low > 0) {
            readBackward(starts[low]);
        }
        return slot >= low;
    }

    private void readForward(int from) {
        if (high == kinds.length) {
            grow();
        }
        int start = from;
        while (start < length && Letters.fold(chars[start]) == ' ') {
            start++;
        }
        int end = start < length ? start + 1 : start;
        char first = start < length ? Letters.fold(chars[start]) : ' ';
        if (Letters.isLetter(first)) {
            do {
                while (end < length && Letters.isLetter(Letters.fold(chars[end]))) {
                    end++;
                }
            } while (end < length && isApostrophe(end) && ++end < length);
        } else {
            while (end < length && continuesNumber(first, Letters.fold(chars[end]))) {
                end++;
            }
        }
        fill(high++, start, end);
    }

    private void readBackward(int from) {
        int end = from;
        while (end > 0 && Letters.fold(chars[end - 1]) == ' ') {
            end--;
        }
        int start = end;
        if (end > 0) {
            char last = Letters.fold(chars[--start]);
            if (Letters.isLetter(last)) {
                while (start > 0 && (Letters.isLetter(Letters.fold(chars[start - 1])) || isApostrophe(start - 1))) {
                    start--;
                }
            } else {
                while (start > 0 && continuesNumber(last, Letters.fold(chars[start - 1]))) {
                    start--;
                }
            }
        }
        fill(--low, start, end);
    }

    private static boolean continuesNumber(char first, char next) {
        return Letters.isDigit(first) ? Letters.isDigit(next) : first == Letters.SUPERSCRIPT && next == first;
    }

    /** Any quote serves as the apostrophe of «обов"язок», which stands between a consonant and я, ю, є or ї. */
    private boolean isApostrophe(int place) {
        return Letters.fold(chars[place]) == '"'
                && "бпвмфрздн".indexOf(text.folded(place - 1)) >= 0
                && "яюєїЯЮЄЇ".indexOf(text.at(place + 1)) >= 0;
    }

    private void fill(int slot, int start, int end) {
        starts[slot] = start;
        ends[slot] = end;
        char first = start == end ? ' ' : Letters.fold(chars[start]);
        Token kind;
        if (Letters.isLetter(first)) {
            stems[slot] = Stems.of(chars, start, end);
            Token.Entry entry = VOCABULARY.get(stems[slot]);
            kind = entry == null ? Token.WORD : entry.token();
            values[slot] = entry == null ? 0 : entry.value();
        } else if (Letters.isDigit(first) || first == Letters.SUPERSCRIPT) {
            kind = first == Letters.SUPERSCRIPT ? Token.SUPERSCRIPT : Token.NUMBER;
            values[slot] = number(start, end, kind);
            stems[slot] = Stems.chain(1, values[slot]);
        } else {
            kind = punctuation(first);
            values[slot] = 0;
        }
        kinds[slot] = (byte) kind.ordinal();
    }

    private int number(int start, int end, Token kind) {
        int value = 0;
        for (int i = start; i < end && value < HUGE; i++) {
            value = 10 * value + (kind == Token.NUMBER ? chars[i] - '0' : Letters.superscriptValue(chars[i]));
        }
        return Math.min(value, HUGE);
    }

    private static Token punctuation(char folded) {
        return switch (folded) {
            case ' ' -> Token.END;
            case '.' -> Token.DOT;
            case ',' -> Token.COMMA;
            case ';' -> Token.SEMICOLON;
            case ':' -> Token.COLON;
            case '-' -> Token.DASH;
            case '/' -> Token.SLASH;
            case '"' -> Token.QUOTE;
            case '(' -> Token.OPEN;
            case ')' -> Token.CLOSE;
            case '#' -> Token.NUMERO;
            default -> Token.SIGN;
        };
    }

    private void grow() {
        int size = 2 * kinds.length;
        kinds = Arrays.copyOf(kinds, size);
        starts = Arrays.copyOf(starts, size);
        ends = Arrays.copyOf(ends, size);
        values = Arrays.copyOf(values, size);
        stems = Arrays.copyOf(stems, size);
    }
}
