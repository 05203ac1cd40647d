package edrsr.graph.text.token;

import edrsr.graph.text.Letters;
import edrsr.graph.text.Sentences;
import edrsr.graph.text.Text;
import java.util.Arrays;

/**
 * The tokens around one place in a text, read only as far as a rule asks. Token 0 is at that place; negative tokens lie
 * before it, and beyond {@link #REACH_BACK} there are none. Spaces of any kind and number are no tokens.
 */
public final class Tokens {
    public static final int REACH_BACK = 64;

    /** The value of a number with more digits than any article, date or law has. */
    public static final int HUGE = 1_000_000;

    private static final int SLOTS_OF_NAME = 16;
    private static final HashTable<Token.Entry> VOCABULARY = Token.vocabulary();
    private static final Token[] KINDS = Token.values();

    public final Text text;
    private final char[] chars;
    private final int length;

    /** The slot of token 0. */
    private final int zero;

    private byte[] kinds;
    private byte[] heads;
    private int[] starts;
    private int[] ends;
    private int[] values;
    private long[] stems;
    /** The slots that are filled are {@code low} up to but not including {@code high}. */
    private int low;

    private int high;

    public Tokens(Text text) {
        this(text, REACH_BACK, 2 * REACH_BACK);
    }

    private Tokens(Text text, int zero, int slots) {
        this.zero = zero;
        kinds = new byte[slots];
        heads = new byte[slots];
        starts = new int[slots];
        ends = new int[slots];
        values = new int[slots];
        stems = new long[slots];
        this.text = text;
        this.chars = text.chars;
        this.length = text.length;
        moveTo(0);
    }

    /** The tokens of a name. */
    public static Tokens of(String name) {
        // Nothing stands before a name, and one slot says so.
        return new Tokens(new Text(name), 1, SLOTS_OF_NAME);
    }

    /** Makes the token that begins at or after this place token 0. */
    public void moveTo(int place) {
        low = zero;
        high = zero;
        readForward(place);
    }

    public Token kind(int index) {
        return KINDS[code(index)];
    }

    public boolean is(int index, Token kind) {
        return code(index) == kind.ordinal();
    }

    public boolean is(int index, Token one, Token other) {
        int code = code(index);
        return code == one.ordinal() || code == other.ordinal();
    }

    public boolean is(int index, TokenSet kinds) {
        return kinds.has(code(index));
    }

    /** Whether this token and the next are of these kinds. */
    public boolean pair(int index, Token first, Token second) {
        return is(index, first) && is(index + 1, second);
    }

    /** The index after a run of such tokens, of which at most {@code most} are passed. */
    public int skipRun(int index, TokenSet kinds, int most) {
        int i = index;
        while (i < index + most && is(i, kinds)) {
            i++;
        }
        return i;
    }

    /** The index of the first such token, or the one after {@code most} others. */
    public int seek(int index, TokenSet kinds, int most) {
        int i = index;
        while (i < index + most && !is(i, kinds)) {
            i++;
        }
        return i;
    }

    /** The index after this token if it is of that kind, else the same index. */
    public int skip(int index, Token kind) {
        return is(index, kind) ? index + 1 : index;
    }

    public boolean isWord(int index) {
        return code(index) >= Token.WORD.ordinal();
    }

    /** The {@linkplain #headOf hash of a word's first letters}; 0 for any other token. */
    public int head(int index) {
        int slot = index + zero;
        return (slot >= low && slot < high) || reach(slot) ? heads[slot] & 0xff : 0;
    }

    /** From 1 to 255, for three folded letters. A shorter word has spaces for the rest. */
    public static int headOf(char first, char second, char third) {
        return Math.max(1, (first * 0x9E3779B1 + second * 0x85EBCA6B + third * 0xC2B2AE35) >>> 24);
    }

    /** The value of a number, an ordinal or a month. */
    public int value(int index) {
        int slot = slot(index);
        return values[slot];
    }

    /** The hash of a word's stem, or of a number. */
    public long stem(int index) {
        int slot = slot(index);
        return stems[slot];
    }

    public int start(int index) {
        int slot = slot(index);
        return starts[slot];
    }

    public int end(int index) {
        int slot = slot(index);
        return ends[slot];
    }

    public int width(int index) {
        return end(index) - start(index);
    }

    /** Whether no space parts this token from the one before. */
    public boolean isGlued(int index) {
        return start(index) == end(index - 1);
    }

    public boolean isCapitalised(int index) {
        return isWord(index) && Character.isUpperCase(chars[start(index)]);
    }

    /** A word's last letter, folded, which tells its case. */
    public char lastLetter(int index) {
        return text.folded(end(index) - 1);
    }

    /** Whether a word's last letter is any of these. */
    public boolean endsInOneOf(int index, String letters) {
        return letters.indexOf(lastLetter(index)) >= 0;
    }

    /** Whether a word begins with these folded letters. */
    public boolean beginsWith(int index, String letters) {
        return width(index) >= letters.length() && text.hasAt(start(index), letters);
    }

    public boolean endsWith(int index, String letters) {
        return width(index) >= letters.length() && text.hasAt(end(index) - letters.length(), letters);
    }

    /** Whether a word is these folded letters and no more. */
    public boolean spells(int index, String letters) {
        return width(index) == letters.length() && beginsWith(index, letters);
    }

    /** «ЦК», «КУпАП»: a word that begins and ends with a capital. */
    public boolean isAbbreviation(int index) {
        return isCapitalised(index) && Character.isUpperCase(text.at(end(index) - 1));
    }

    /** Whether it is a number of at most so many digits. */
    public boolean isNumber(int index, int mostDigits) {
        return is(index, Token.NUMBER) && width(index) <= mostDigits;
    }

    /** The first token from {@code index} on that begins at or after a place. */
    public int firstAt(int index, int place) {
        int i = index;
        while (!is(i, Token.END) && start(i) < place) {
            i++;
        }
        return i;
    }

    public boolean endsSentence(int index) {
        return is(index, Token.END) || (is(index, Token.DOT) && Sentences.endsAt(text, start(index)));
    }

    /** The ordinal of a token's kind. */
    private int code(int index) {
        int slot = index + zero;
        return (slot >= low && slot < high) || reach(slot) ? kinds[slot] : Token.END.ordinal();
    }

    /** It may replace the arrays, so it is called before one is named. */
    private int slot(int index) {
        int slot = Math.max(0, index + zero);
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
        heads[slot] = 0;
        if (Letters.isLetter(first)) {
            heads[slot] = (byte) headOf(
                    first,
                    end - start > 1 ? Letters.fold(chars[start + 1]) : ' ',
                    end - start > 2 ? Letters.fold(chars[start + 2]) : ' ');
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
        heads = Arrays.copyOf(heads, size);
        starts = Arrays.copyOf(starts, size);
        ends = Arrays.copyOf(ends, size);
        values = Arrays.copyOf(values, size);
        stems = Arrays.copyOf(stems, size);
    }
}
