package edrsr.graph.text;

/**
 * Cuts a whole text into words, numbers and signs, and looks each up once.
 *
 * <p>A loop over characters would guess wrong at each end of a word. So the classes of 64 characters are gathered into
 * longs, from which the ends of tokens and lines follow by bit operations.
 */
final class Tokenizer {

    private static final long EACH_BYTE = 0x0101010101010101L;

    /** Multiplying by it moves the lowest bit of each byte into the highest byte. */
    private static final long GATHER = 0x0102040810204080L;

    /** So many single letters in a row may be a word that is typed with spaces, and no such word is longer than the other. */
    private static final int SHORTEST_SPACED = 5;

    private static final int LONGEST_SPACED = 12;
    /** Few blocks have more tokens. */
    private static final int USUAL = 16;

    private static final int SPACED = Lexicon.bitOf("MAY_BE_SPACED");

    final int[] starts;
    final int[] ends;
    final char[] entries;
    int count;

    private final Text text;
    private final byte[] codes;

    /** For each block of 64 characters, the places where a token begins, those before which one ends, and the line breaks. */
    private final long[] startBits;

    private final long[] endBits;
    private final long[] breakBits;

    Tokenizer(Text text) {
        this.text = text;
        this.codes = text.codes;
        int blocks = text.length / Long.SIZE + 1;
        startBits = new long[blocks];
        endBits = new long[blocks];
        breakBits = new long[blocks];
        findBounds();
        starts = places(startBits, text.room.starts(count + USUAL));
        ends = places(endBits, text.room.ends(count + USUAL));
        entries = SeenWords.entriesOf(text, starts, ends, count);
        joinSpaced();
        entries[count] = 0;
    }

    /** A bit for each token that a line break stands before. */
    long[] lines() {
        long[] lines = new long[count / Long.SIZE + 1];
        int before = 0;
        for (int block = 0; block < breakBits.length; block++) {
            for (long left = breakBits[block]; left != 0; left &= left - 1) {
                int token = before + Long.bitCount(startBits[block] & (Long.lowestOneBit(left) - 1));
                lines[token / Long.SIZE] |= 1L << token;
            }
            before += Long.bitCount(startBits[block]);
        }
        return lines;
    }

    private void findBounds() {
        long highBefore = 0;
        long lowBefore = 0;
        for (int block = 0; block < startBits.length; block++) {
            long high = 0;
            long low = 0;
            long special = 0;
            for (int first = block * Long.SIZE, place = first + Long.SIZE - Byte.SIZE;
                    place >= first;
                    place -= Byte.SIZE) {
                long eight = Text.eight(codes, place);
                high = gathered(high, eight >>> 7);
                low = gathered(low, eight >>> 6);
                special = gathered(special, eight >>> 5);
            }
            breakBits[block] = special & ~high & ~low;
            long joined = 0;
            for (long left = special & ~high & low; left != 0; left &= left - 1) {
                int place = block * Long.SIZE + Long.numberOfTrailingZeros(left);
                if (codes[place] == Letters.QUOTE && isApostrophe(place)) {
                    codes[place] = (byte) Letters.APOSTROPHE;
                    high |= Long.lowestOneBit(left);
                } else if (codes[place] == Letters.SUPERSCRIPT
                        && place > 0
                        && codes[place - 1] == Letters.SUPERSCRIPT) {
                    joined |= Long.lowestOneBit(left);
                }
            }
            long previousHigh = high << 1 | highBefore;
            long previousLow = low << 1 | lowBefore;
            long goesOn = (high & previousHigh & ~(low ^ previousLow)) | joined;
            startBits[block] = (high | low) & ~goesOn;
            endBits[block] = (previousHigh | previousLow) & ~goesOn;
            count += Long.bitCount(startBits[block]);
            highBefore = high >>> 63;
            lowBefore = low >>> 63;
        }
    }

    /** Moves the bits up by a byte, and puts the lowest bits of eight codes below them. */
    private static long gathered(long bits, long eight) {
        return bits << Byte.SIZE | ((eight & EACH_BYTE) * GATHER) >>> (Long.SIZE - Byte.SIZE);
    }

    /** Any quote serves as the apostrophe of «обов"язок», which stands between a consonant and я, ю, є or ї. */
    private boolean isApostrophe(int place) {
        return switch (text.at(place + 1)) {
            case 'я', 'ю', 'є', 'ї', 'Я', 'Ю', 'Є', 'Ї' -> "бпвмфрздн".indexOf(text.folded(place - 1)) >= 0;
            default -> false;
        };
    }

    /** Writes as many places of each block as most have, and then moves on by their true count, so that the loop is guessed right. */
    private int[] places(long[] bounds, int[] places) {
        int filled = 0;
        for (int i = 0; i < bounds.length; i++) {
            long left = bounds[i];
            int size = Long.bitCount(left);
            int block = i * Long.SIZE;
            for (int k = 0; k < USUAL; k++, left &= left - 1) {
                places[filled + k] = block + Long.numberOfTrailingZeros(left);
            }
            for (int k = USUAL; k < size; k++, left &= left - 1) {
                places[filled + k] = block + Long.numberOfTrailingZeros(left);
            }
            filled += size;
        }
        return places;
    }

    /** Makes one token of «у х в а л и в», and of each other word that courts type so. */
    private void joinSpaced() {
        int first = nextRun(0);
        int kept = first;
        for (int i = first; i < count; ) {
            int end = i;
            while (end < count && isSingle(end)) {
                end++;
            }
            if (end - i >= SHORTEST_SPACED) {
                for (; i < end; kept++) {
                    i = joinWord(i, end, kept);
                }
            }
            int next = nextRun(end);
            System.arraycopy(starts, i, starts, kept, next - i);
            System.arraycopy(ends, i, ends, kept, next - i);
            System.arraycopy(entries, i, entries, kept, next - i);
            kept += next - i;
            i = next;
        }
        count = kept;
    }

    /** Where the next long run of single letters begins. It must cover one of the triples of tokens that are looked at. */
    private int nextRun(int from) {
        for (int probe = from; probe < count - 2; probe += SHORTEST_SPACED - 2) {
            if ((bitsOf(probe) & bitsOf(probe + 1) & bitsOf(probe + 2) & Lexicon.SINGLE_LETTER) != 0) {
                int first = probe;
                while (first > from && isSingle(first - 1)) {
                    first--;
                }
                return first;
            }
        }
        return count;
    }

    /** Writes the longest such word that begins at a token, or else that token. Returns the token after it. */
    private int joinWord(int first, int end, int target) {
        int width = Math.min(end - first, LONGEST_SPACED);
        byte[] letters = new byte[width + Long.BYTES];
        for (int i = 0; i < width; i++) {
            letters[i] = codes[starts[first + i]];
        }
        while (width > 1
                && !Lexicon.entryAt(SeenWords.entryOf(letters, 0, width))
                        .lists()
                        .get(SPACED)) {
            width--;
        }
        entries[target] = SeenWords.entryOf(letters, 0, width);
        for (int i = first + 1; i < first + width; i++) {
            startBits[starts[i] / Long.SIZE] &= ~(1L << starts[i]);
            for (int place = ends[i - 1]; place < starts[i]; place++) {
                breakBits[place / Long.SIZE] &= ~(1L << place);
            }
        }
        starts[target] = starts[first];
        ends[target] = ends[first + width - 1];
        return first + width;
    }

    private boolean isSingle(int token) {
        return (bitsOf(token) & Lexicon.SINGLE_LETTER) != 0;
    }

    private int bitsOf(int token) {
        return Lexicon.ANCHOR_BITS[entries[token]];
    }
}
