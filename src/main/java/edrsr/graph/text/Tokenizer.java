package edrsr.graph.text;

import java.util.Arrays;

/**
 * Cuts a whole text into words, numbers and signs, and looks each up once.
 *
 * <p>A loop over characters would guess wrong at each end of a word. So the classes of 64 characters are gathered into two
 * longs, from which the ends of tokens follow by bit operations, and a word is hashed eight letters at a time.
 */
final class Tokenizer {

    private static final long EACH_BYTE = 0x0101010101010101L;

    /** Multiplying by it moves the lowest bit of each byte into the highest byte. */
    private static final long GATHER = 0x0102040810204080L;

    private static final long OTHER_MULTIPLIER = 0xC2B2AE3D27D4EB4FL;

    /** So many single letters in a row may be a word that is typed with spaces, and no such word is longer than the other. */
    private static final int SHORTEST_SPACED = 5;

    private static final int LONGEST_SPACED = 12;
    /** Few blocks have more tokens. */
    private static final int USUAL = 16;

    private static final int BATCH = 256;

    private static final int SPACED = Lexicon.bitOf("MAY_BE_SPACED");

    int[] starts = new int[0];
    int[] ends = new int[0];
    final char[] entries;
    int count;

    private final Text text;
    private final byte[] codes;

    Tokenizer(Text text) {
        this.text = text;
        this.codes = text.codes;
        cut(bounds());
        entries = new char[count];
        lookUp();
        joinSpaced();
    }

    /** For each block of 64 characters, the places where a token begins, and those before which one ends. */
    private long[] bounds() {
        long[] bounds = new long[2 * (text.length / Long.SIZE + 1)];
        long highBefore = 0;
        long lowBefore = 0;
        for (int block = 0; block < bounds.length / 2; block++) {
            long high = 0;
            long low = 0;
            long joined = 0;
            for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
                int place = block * Long.SIZE + shift;
                long eight = Text.eight(codes, place);
                long other = (eight & ~EACH_BYTE) ^ (Letters.QUOTE * EACH_BYTE);
                if (((other - EACH_BYTE) & ~other & (EACH_BYTE << 7)) != 0) {
                    joined |= joinAt(place) << shift;
                    eight = Text.eight(codes, place);
                }
                high |= ((((eight >>> 7) & EACH_BYTE) * GATHER) >>> 56) << shift;
                low |= ((((eight >>> 6) & EACH_BYTE) * GATHER) >>> 56) << shift;
            }
            long previousHigh = high << 1 | highBefore;
            long previousLow = low << 1 | lowBefore;
            long goesOn = (high & previousHigh & ~(low ^ previousLow)) | joined;
            bounds[2 * block] = (high | low) & ~goesOn;
            bounds[2 * block + 1] = (previousHigh | previousLow) & ~goesOn;
            count += Long.bitCount(bounds[2 * block]);
            highBefore = high >>> 63;
            lowBefore = low >>> 63;
        }
        return bounds;
    }

    /** Among eight characters, makes each apostrophe a letter, and returns a bit for each raised digit that follows another. */
    private long joinAt(int first) {
        long joined = 0;
        for (int place = Math.max(1, first); place < first + Byte.SIZE; place++) {
            if (codes[place] == Letters.QUOTE && isApostrophe(place)) {
                codes[place] = (byte) Letters.APOSTROPHE;
            } else if (codes[place] == Letters.SUPERSCRIPT && codes[place - 1] == Letters.SUPERSCRIPT) {
                joined |= 1L << (place - first);
            }
        }
        return joined;
    }

    /** Any quote serves as the apostrophe of «обов"язок», which stands between a consonant and я, ю, є or ї. */
    private boolean isApostrophe(int place) {
        return "бпвмфрздн".indexOf(text.folded(place - 1)) >= 0 && "яюєїЯЮЄЇ".indexOf(text.at(place + 1)) >= 0;
    }

    private void cut(long[] bounds) {
        starts = places(bounds, 0);
        ends = places(bounds, 1);
    }

    /** Writes as many places of each block as most have, and then moves on by their true count, so that the loop is guessed right. */
    private int[] places(long[] bounds, int first) {
        int[] places = new int[count + USUAL];
        int filled = 0;
        for (int i = first; i < bounds.length; i += 2) {
            long left = bounds[i];
            int size = Long.bitCount(left);
            int block = i / 2 * Long.SIZE;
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

    /** Hashes a batch first, so that the processor can wait for many slots of the lexicon's memory at once. */
    private void lookUp() {
        long[] hashes = new long[Math.min(count, BATCH)];
        for (int first = 0; first < count; first += BATCH) {
            int size = Math.min(BATCH, count - first);
            hash(first, size, hashes);
            if (!Lexicon.recall(hashes, size, entries, first)) {
                learn(first, size, hashes);
            }
        }
    }

    /** The hashes of spellings. All numbers of one width have the same. */
    private void hash(int first, int size, long[] hashes) {
        for (int i = 0; i < size; i++) {
            int start = starts[first + i];
            int width = ends[first + i] - start;

            long head = Text.eight(codes, start);
            long isNumber = -(head >>> 7 & ~head >>> 6 & 1);
            long kept = ~(isNumber & 0x0f * EACH_BYTE);
            long isLong = (long) (Byte.SIZE - width) >> 31;
            head &= kept & (isLong | -1L >>> (Long.SIZE - Byte.SIZE * width));
            long tail = Text.eight(codes, start + ((width - Byte.SIZE) & (int) isLong)) & kept & isLong;
            for (int middle = Byte.SIZE; middle < width - Byte.SIZE; middle += Byte.SIZE) {
                head = Long.rotateLeft(head * OTHER_MULTIPLIER, 31) + (Text.eight(codes, start + middle) & kept);
            }
            long hash = Long.rotateLeft(head * Stems.MULTIPLIER, 32) + (tail + width) * OTHER_MULTIPLIER;
            hashes[i] = (hash ^ hash >>> 29) * Stems.MULTIPLIER;
        }
    }

    private void learn(int first, int size, long[] hashes) {
        for (int i = first; i < first + size; i++) {
            if (entries[i] == Lexicon.FORGOTTEN) {
                entries[i] = Lexicon.learn(hashes[i - first], codes, starts[i], ends[i]);
            }
        }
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

    /** Where the next long run of single letters begins. It must cover one of the pairs of tokens that are looked at. */
    private int nextRun(int from) {
        for (int probe = from; probe < count - 1; probe += SHORTEST_SPACED - 1) {
            // Two tokens of one character each have two characters between their bounds.
            if (ends[probe] - starts[probe] + ends[probe + 1] - starts[probe + 1] == 2
                    && isSingle(probe)
                    && isSingle(probe + 1)) {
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
        byte[] letters = new byte[Math.min(end - first, LONGEST_SPACED)];
        for (int i = 0; i < letters.length; i++) {
            letters[i] = codes[starts[first + i]];
        }
        int width = Lexicon.longestOf(SPACED, letters);
        entries[target] =
                width > 1 ? Lexicon.entry(Arrays.copyOf(letters, width + Long.BYTES), 0, width) : entries[first];
        starts[target] = starts[first];
        ends[target] = ends[first + Math.max(1, width) - 1];
        return first + Math.max(1, width);
    }

    private boolean isSingle(int token) {
        return ends[token] - starts[token] == 1 && (codes[starts[token]] & Letters.LETTER) == Letters.LETTER;
    }
}
