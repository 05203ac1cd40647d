package edrsr.graph.text;

import edrsr.graph.citation.Damage;
import java.util.Arrays;
import java.util.BitSet;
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
    /** That of the end follows them. What stands beyond it, here and in the places, is left from earlier texts. */
    final char[] entries;

    private final BitSet lines;

    /** The tokens that are in any list of anchors, and the bits of all their lists. */
    private int @Nullable [] anchors;

    private int anchorBits;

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
        this.lines = BitSet.valueOf(read.lines());
    }

    /** The tokens of a name, as it is. */
    public static Tokens of(String name) {
        return new Tokens(new Text(name, new Room()));
    }

    /** The tokens of a text after its repair, which last until the room takes another text. Adds what was repaired to {@code damage}. */
    public static Tokens repaired(String given, Room room, Set<Damage> damage) {
        Tokens tokens = new Tokens(Repair.of(new Text(given, room), damage));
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
            return Lexicon.entryAt(entry(index)).value();
        }
        int value = 0;
        for (int place = starts[index]; place < ends[index] && value < HUGE; place++) {
            value = 10 * value + Letters.valueOf(text.at(place));
        }
        return Math.min(value, HUGE);
    }

    /** The label under which a list of the lexicon has this word. */
    public @Nullable String label(int index, String list) {
        return Lexicon.entryAt(entry(index)).labels().get(list);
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

    /** The first token that begins at or after a place. */
    public int at(int place) {
        return countBelow(starts, count, place);
    }

    public String written(int index) {
        return text.slice(start(index), end(index));
    }

    /** Whether no space parts this token from the one before. */
    public boolean isGlued(int index) {
        return start(index) == end(index - 1);
    }

    public boolean beginsLine(int index) {
        return index <= 0 || index >= count || lines.get(index);
    }

    /** The first token after this one that begins a line, or the count. */
    public int nextLine(int index) {
        int next = lines.nextSetBit(Math.max(0, index + 1));
        return next < 0 ? count : next;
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
        if (!Letters.isCapital(text.at(start(index + 1)))) {
            return false;
        }
        int letters = isGlued(index) && Letters.isLetter(text.folded(starts[index] - 1)) ? width(index - 1) : 0;
        return letters != 1 && (letters != "ст".length() || text.folded(starts[index] - 1) != 'т');
    }

    /** How many sentences end before a token. */
    public int sentenceOf(int index) {
        int[] all = sentenceEnds();
        return countBelow(all, all.length, index);
    }

    /** How many of the first of some rising numbers are below a bound: a search by halves, with no branch to guess. */
    private static int countBelow(int[] numbers, int count, int bound) {
        int low = 0;
        for (int size = count; size > 0; size >>= 1) {
            low += ((size + 1) >> 1) & ((numbers[low + ((size - 1) >> 1)] - bound) >> 31);
        }
        return low;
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

    /** The tokens that are in a list which the lexicon marks as an anchor.  */
    public int[] anchors(String list) {
        int[] all = anchors != null ? anchors : findAnchors();
        int bit = Lexicon.anchorBitOf(list);
        if ((anchorBits >> bit & 1) == 0) {
            return NO_TOKENS;
        }
        int[] found = text.room.found(all.length);
        int size = 0;
        for (int token : all) {
            found[size] = token;
            size += Lexicon.ANCHOR_BITS[entries[token]] >> bit & 1;
        }
        return Arrays.copyOf(found, size);
    }

    char entry(int index) {
        return index >= 0 && index < count ? entries[index] : 0;
    }

    long initial(int index) {
        return Lexicon.entryAt(entry(index)).initial();
    }

    /** The hash of a word's stem, or of a number. */
    long stem(int index) {
        if (index != stemmed) {
            stem = isWord(index) ? Stems.of(text.codes, starts[index], ends[index]) : Stems.chain(1, value(index));
            stemmed = index;
        }
        return stem;
    }

    /** Each token is written, and only an anchor is kept, so there is no branch to guess. */
    private int[] findAnchors() {
        int[] found = text.room.found(count);
        int size = 0;
        int all = 0;
        for (int i = 0; i < count; i++) {
            int bits = Lexicon.ANCHOR_BITS[entries[i]] & ~Lexicon.SINGLE_LETTER;
            found[size] = i;
            size += -bits >>> 31;
            all |= bits;
        }
        anchorBits = all;
        anchors = Arrays.copyOf(found, size);
        return anchors;
    }

    private int[] sentenceEnds() {
        if (sentenceEnds == null) {
            int[] dots = anchors("DOT");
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
