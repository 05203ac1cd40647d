package edrsr.graph.text;

import edrsr.graph.citation.Damage;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The words, numbers and signs of one text, each read once. Spaces of any kind and number are no tokens. Before the first token
 * and after the last, every index has the kind {@link Token#END}. It holds some 16 bytes for each token, and is for one thread.
 */
public final class Tokens {
    /** The value of a number with more digits than any article, date or law has. */
    public static final int HUGE = 1_000_000;

    private static final int[] NO_TOKENS = {};
    private static final Token[] KINDS = Token.values();

    public final Text text;
    public final int count;

    private final int[] starts;
    private final int[] ends;
    private final char[] entries;
    private final char lineBreak;

    /** By the bit of each list of anchors, its tokens. */
    private int @Nullable [][] anchors;

    private int @Nullable [] sentenceEnds;

    /** Several lists of names ask in turn for the stem of one word. */
    private int stemmed = Rule.NONE;

    private long stem;

    Tokens(Text text) {
        Tokenizer read = new Tokenizer(text);
        this.text = text;
        this.count = read.count;
        this.starts = read.starts;
        this.ends = read.ends;
        this.entries = read.entries;
        this.lineBreak = text.toString().indexOf('\n') < 0 ? '\r' : '\n';
    }

    /** The tokens of a name, as it is. */
    public static Tokens of(String name) {
        return new Tokens(new Text(name));
    }

    /** The tokens of a text after its repair. Adds what was repaired to {@code damage}. */
    public static Tokens repaired(String given, Set<Damage> damage) {
        Tokens tokens = new Tokens(Repair.of(new Text(given), damage));
        Text mended = new Mending(tokens).done();
        return mended.equals(tokens.text) ? tokens : new Tokens(mended);
    }

    public Token kind(int index) {
        return KINDS[Lexicon.KINDS[entry(index)]];
    }

    public boolean is(int index, Token kind) {
        return Lexicon.KINDS[entry(index)] == kind.ordinal();
    }

    public boolean isWord(int index) {
        return Lexicon.KINDS[entry(index)] >= Token.WORD.ordinal();
    }

    /** The value of a number, an ordinal or a month. */
    public int value(int index) {
        if (!is(index, Token.NUMBER) && !is(index, Token.SUPERSCRIPT)) {
            return Lexicon.valueOf(entry(index));
        }
        int value = 0;
        for (int place = starts[index]; place < ends[index] && value < HUGE; place++) {
            value = 10 * value + Letters.valueOf(text.at(place));
        }
        return Math.min(value, HUGE);
    }

    /** The label under which a list of the lexicon has this word. */
    public @Nullable String label(int index, String list) {
        return Lexicon.labelOf(entry(index), list);
    }

    public int start(int index) {
        return index < 0 ? 0 : index < count ? starts[index] : text.length;
    }

    public int end(int index) {
        return index < 0 ? 0 : index < count ? ends[index] : text.length;
    }

    public int width(int index) {
        return end(index) - start(index);
    }

    /** Where a token begins in the text as it was given. */
    public int givenStart(int index) {
        return text.givenPlace(start(index));
    }

    /** Where the token before this one ends in the text as it was given. */
    public int givenEnd(int next) {
        return text.givenPlace(end(next - 1) - 1) + 1;
    }

    /** The first token that begins at or after a place in the text as it was given. */
    public int atGiven(int place) {
        int low = 0;
        for (int high = count; low < high; ) {
            int middle = (low + high) >>> 1;
            if (givenStart(middle) < place) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public String written(int index) {
        return text.slice(start(index), end(index));
    }

    /** Whether no space parts this token from the one before. */
    public boolean isGlued(int index) {
        return start(index) == end(index - 1);
    }

    public boolean beginsLine(int index) {
        for (int place = end(index - 1); place < start(index); place++) {
            if (text.codes[place] == Letters.LINE_BREAK) {
                return true;
            }
        }
        return index <= 0 || index >= count;
    }

    /** The first token after this one that begins a line, or the count. */
    public int nextLine(int index) {
        int place = text.toString().indexOf(lineBreak, end(index));
        if (place < 0) {
            return count;
        }
        // No more tokens than characters stand between.
        int found = Arrays.binarySearch(starts, index + 1, Math.min(count, index + 1 + place - end(index)), place);
        return -found - 1;
    }

    public boolean isCapitalised(int index) {
        return isWord(index) && Letters.isCapital(text.at(starts[index]));
    }

    /** «ЦК», «КУпАП»: a word that begins and ends with a capital. */
    public boolean isAbbreviation(int index) {
        return isCapitalised(index) && Letters.isCapital(text.at(ends[index] - 1));
    }

    /** Whether it is a word with spaces between its letters. */
    public boolean isSpaced(int index) {
        return (text.codes[start(index) + 1] & Letters.LETTER) == 0 && width(index) > 1;
    }

    /**
     * A dot ends a sentence if a capital follows it, and it does not follow a short word such as «м» or «ст». Line breaks play
     * no part, since many texts are wrapped at a fixed width.
     */
    public boolean endsSentence(int index) {
        if (!is(index, Token.DOT)) {
            return is(index, Token.END);
        }
        int letters = isGlued(index) && Letters.isLetter(text.folded(starts[index] - 1)) ? width(index - 1) : 0;
        boolean isAbbreviated = letters == 1 || (letters == "ст".length() && text.folded(starts[index] - 1) == 'т');
        return !isAbbreviated && Letters.isCapital(text.at(start(index + 1)));
    }

    /** How many sentences end before a token. */
    public int sentenceOf(int index) {
        int found = Arrays.binarySearch(sentenceEnds(), index);
        return found >= 0 ? found : -found - 1;
    }

    /** The first token of the sentence that has this one. */
    public int sentenceStart(int index) {
        int sentence = sentenceOf(index);
        return sentence == 0 ? 0 : sentenceEnds()[sentence - 1] + 1;
    }

    /** The token that ends the sentence which has this one. */
    public int sentenceEnd(int index) {
        int sentence = sentenceOf(index);
        return sentence < sentenceEnds().length ? sentenceEnds()[sentence] : count;
    }

    /** The tokens that are in a list which the lexicon marks as an anchor. The array is not to be changed. */
    public int[] anchors(String list) {
        anchors = anchors != null ? anchors : findAnchors();
        return anchors[Lexicon.anchorBitOf(list)];
    }

    /** The first token from one up to another whose entry is not marked. */
    int passing(boolean[] byEntry, int from, int to) {
        int end = Math.min(to, count);
        for (int i = from; i < end; i++) {
            if (entries[i] >= byEntry.length || !byEntry[entries[i]]) {
                return i;
            }
        }
        return Math.max(from, end);
    }

    char entry(int index) {
        return index >= 0 && index < count ? entries[index] : 0;
    }

    /** The hash of a word's stem, or of a number. */
    long stem(int index) {
        if (index != stemmed) {
            stem = isWord(index) ? Stems.of(text.codes, starts[index], ends[index]) : Stems.chain(1, value(index));
            stemmed = index;
        }
        return stem;
    }

    private int[][] findAnchors() {
        int[][] found = new int[Character.SIZE][];
        Arrays.fill(found, NO_TOKENS);
        int[] sizes = new int[found.length];
        for (int first = 0; first < count; first += Long.SIZE) {
            for (long left = anchorsFrom(first); left != 0; left &= left - 1) {
                int token = first + Long.numberOfTrailingZeros(left);
                for (int bits = Lexicon.ANCHOR_BITS[entries[token]]; bits != 0; bits &= bits - 1) {
                    int list = Integer.numberOfTrailingZeros(bits);
                    if (sizes[list] == found[list].length) {
                        found[list] = Arrays.copyOf(found[list], 2 * sizes[list] + 32);
                    }
                    found[list][sizes[list]++] = token;
                }
            }
        }
        Arrays.setAll(found, list -> sizes[list] == 0 ? NO_TOKENS : Arrays.copyOf(found[list], sizes[list]));
        return found;
    }

    /** A bit for each anchor among 64 tokens, found with no branch. */
    private long anchorsFrom(int first) {
        long found = 0;
        for (int i = Math.min(count, first + Long.SIZE) - 1; i >= first; i--) {
            found = found << 1 | -Lexicon.ANCHOR_BITS[entries[i]] >>> 31;
        }
        return found;
    }

    private int[] sentenceEnds() {
        if (sentenceEnds == null) {
            int[] dots = anchors("DOT").clone();
            int size = 0;
            for (int dot : dots) {
                if (endsSentence(dot)) {
                    dots[size++] = dot;
                }
            }
            sentenceEnds = Arrays.copyOf(dots, size);
        }
        return sentenceEnds;
    }
}
