package edrsr.graph.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Every word that the rules know, from {@code lexicon.txt}, which describes its own form.
 *
 * <p>What is known of a token is its entry: its kind, its value, and a bit for each list that has it. Words that are known
 * alike share an entry, so there are only some thousands. The entries of recent spellings are remembered, so that most words cost
 * one look-up. All threads share that memory, which changes no answer.
 */
final class Lexicon {
    /** In longs, the bits of one entry: those of its lists, and in the last that of its first character. */
    static final int WIDTH = 6;

    /** The entry of the end of a text, which no spelling has. */
    static final char FORGOTTEN = 0;

    static final int INITIAL = WIDTH - 1;

    /** The bits of the first characters that are letters. */
    static final long LETTERS = -1L >>> 2;

    static final long DOT_OR_END = LETTERS + 1;
    private static final long OTHER = Long.MIN_VALUE;

    /** More than the beginnings, stems and endings of the file can combine to. */
    private static final int MOST_ENTRIES = 1 << 16;

    static final long[] BITS = new long[WIDTH * MOST_ENTRIES];
    static final byte[] KINDS = new byte[MOST_ENTRIES];

    /** For each entry, a bit for each list of anchors that has it. */
    static final char[] ANCHOR_BITS = new char[MOST_ENTRIES];

    /** That of the end of a text is the first. */
    private static final Entry[] ENTRIES = new Entry[MOST_ENTRIES];

    private static final Map<Parts, Character> NUMBERS = new ConcurrentHashMap<>();

    /** Each slot has the hash of a spelling, with its entry in the low bits. The high bits chose the pair of slots. */
    private static final long[] RECENT = new long[1 << 16];

    private static final int SLOT_SHIFT = Long.numberOfLeadingZeros(RECENT.length - 1);
    private static final VarHandle SLOTS = MethodHandles.arrayElementVarHandle(long[].class);

    private static final Map<String, Integer> LISTS = new HashMap<>();
    private static final List<BitSet> INCLUDED = new ArrayList<>();
    private static final HashTable<Entry> WHOLE = new HashTable<>();
    private static final HashTable<Entry> BEGINNINGS = new HashTable<>();
    private static final List<Spelling> OPEN_WORDS = new ArrayList<>();
    private static final HashTable<Entry> STEMS = new HashTable<>();

    /** Endings by their last letter, and letters inside a word by their first. Those are kept as the beginning of the rest of it. */
    private static final List<List<Pattern>> ENDINGS = byLetter();

    private static final List<List<Pattern>> INSIDE = byLetter();
    private static final List<Entry> OF_PATTERNS = new ArrayList<>();
    private static final List<String> ANCHORS = new ArrayList<>();
    private static final int KIND_COUNT = Token.values().length;

    static {
        Arrays.stream(Token.values()).forEach(kind -> numberOf(kind.name()));
        try (InputStream in = requireNonNull(Lexicon.class.getResourceAsStream("lexicon.txt"))) {
            String file = new String(in.readAllBytes(), UTF_8);
            file.replace("\n  ", " ")
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .forEach(Lexicon::read);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        OPEN_WORDS.forEach(Lexicon::inheritFromShorter);
        intern(new Parts(Token.END, DOT_OR_END, null, null, null, 0));
    }

    private static final class Entry {
        final BitSet lists;
        final int value;
        /** By list, the label of the line that has the word. */
        final Map<String, String> labels;

        Entry(BitSet lists, int value, Map<String, String> labels) {
            this.lists = lists;
            this.value = value;
            this.labels = labels;
        }

        static Entry of(int list, int value, Map<String, String> labels) {
            BitSet lists = new BitSet();
            lists.set(list);
            return new Entry(lists, value, labels);
        }

        Entry and(@Nullable Entry other) {
            if (other == null) {
                return this;
            }
            BitSet both = (BitSet) lists.clone();
            both.or(other.lists);
            Map<String, String> all = new HashMap<>(other.labels);
            all.putAll(labels);
            return new Entry(both, Math.max(value, other.value), all);
        }
    }

    /** @param bit that of its list among {@link #OF_PATTERNS} */
    private record Pattern(Spelling letters, int bit) {}

    /** All that the file says of a token: the lines that have its longest beginning, its whole and its stem, and its patterns. */
    private record Parts(
            Token kind,
            long initial,
            @Nullable Entry beginning,
            @Nullable Entry whole,
            @Nullable Entry stem,
            int patterns) {}

    private Lexicon() {}

    /** Writes the entries of the spellings with these hashes, and returns whether none is {@link #FORGOTTEN}. */
    static boolean recall(long[] hashes, int count, char[] entries, int first) {
        long missed = 0;
        for (int i = 0; i < count; i++) {
            int slot = (int) (hashes[i] >>> SLOT_SHIFT);
            long check = hashes[i] << Character.SIZE;
            long entry = ifEntry(RECENT[slot] ^ check) | ifEntry(RECENT[slot ^ 1] ^ check);
            entries[first + i] = (char) entry;
            missed |= entry - 1;
        }
        // What another thread wrote of an entry, before it wrote the slot, is seen from here on.
        VarHandle.acquireFence();
        return missed >= 0;
    }

    /** Only a slot of the spelling that is sought leaves a number as small as an entry. Any other gives 0, with no branch. */
    private static long ifEntry(long left) {
        return left & (((left >>> Character.SIZE) - 1) >> 63);
    }

    /** Finds the entry of the token in these codes, and remembers it in the place of an older one. */
    static char learn(long hash, byte[] codes, int from, int to) {
        int slot = (int) (hash >>> SLOT_SHIFT);
        char entry = entry(codes, from, to);
        long older = (long) SLOTS.getAcquire(RECENT, slot);
        if (older != 0) {
            SLOTS.setRelease(RECENT, slot ^ 1, older);
        }
        SLOTS.setRelease(RECENT, slot, hash << Character.SIZE | entry);
        return entry;
    }

    static char entry(byte[] codes, int from, int to) {
        Token kind = kindOf(Letters.unfolded(codes[from]));
        // A number is known only by its count of digits.
        byte nine = (byte) (Letters.DIGIT + 9);
        Entry beginning = null;
        long hash = Stems.EMPTY;
        int patterns = 0;
        for (int i = from; i < to; i++) {
            hash = Stems.next(hash, kind == Token.NUMBER ? nine : codes[i]);
            Entry longer = BEGINNINGS.get(hash);
            beginning = longer != null ? longer : beginning;
            patterns |= i > from ? matching(INSIDE.get(codes[i] & 0xff), codes, i, to) : 0;
        }
        patterns |= matching(ENDINGS.get(codes[to - 1] & 0xff), codes, from, to);
        Entry stem = kind == Token.WORD ? STEMS.get(Stems.of(codes, from, to)) : null;
        Parts parts = new Parts(kind, initialOf(codes, from, to), beginning, WHOLE.get(hash), stem, patterns);
        Character known = NUMBERS.get(parts);
        return known != null ? known : intern(parts);
    }

    private static int matching(List<Pattern> patterns, byte[] codes, int from, int to) {
        int bits = 0;
        for (int i = 0; i < patterns.size(); i++) {
            bits |= patterns.get(i).letters.matches(codes, from, to) ? patterns.get(i).bit : 0;
        }
        return bits;
    }

    /** How many of these letters make the longest whole word of a list, or 0. */
    static int longestOf(int list, byte[] letters) {
        int longest = 0;
        long hash = Stems.EMPTY;
        for (int i = 0; i < letters.length; i++) {
            hash = Stems.next(hash, letters[i]);
            Entry word = WHOLE.get(hash);
            longest = word != null && (word.lists.get(list) || word.lists.intersects(INCLUDED.get(list)))
                    ? i + 1
                    : longest;
        }
        return longest;
    }

    static int valueOf(char entry) {
        return ENTRIES[entry].value;
    }

    static @Nullable String labelOf(char entry, String list) {
        return ENTRIES[entry].labels.get(list);
    }

    /** The bit of a token's first characters. Words share theirs by their first two letters, and a dot has that of the end. */
    static long initialOf(byte[] codes, int from, int to) {
        if ((codes[from] & Letters.LETTER) != Letters.LETTER) {
            return Letters.unfolded(codes[from]) == '.' ? DOT_OR_END : OTHER;
        }
        return 1L
                << Math.floorMod(
                        Stems.hash(codes, from, Math.min(to, from + 2)) >> Integer.SIZE, Long.bitCount(LETTERS));
    }

    /** The bit of a list. */
    static int bitOf(String list) {
        return requireNonNull(LISTS.get(list), () -> "the lexicon has no list " + list);
    }

    /** The bit of a list among {@link #ANCHOR_BITS}. */
    static int anchorBitOf(String list) {
        int place = ANCHORS.indexOf(list);
        if (place < 0 || place >= Character.SIZE) {
            throw new IllegalArgumentException(list + " is no anchor");
        }
        return place;
    }

    /** The kind of a token that begins with this folded character, unless the file gives it another. */
    static Token kindOf(char first) {
        return switch (first) {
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
            case '$' -> Token.SUPERSCRIPT;
            default -> Letters.isLetter(first) ? Token.WORD : Letters.isDigit(first) ? Token.NUMBER : Token.SIGN;
        };
    }

    private static synchronized char intern(Parts parts) {
        Character known = NUMBERS.get(parts);
        if (known != null) {
            return known;
        }
        Entry entry = new Entry(new BitSet(), 0, Map.of())
                .and(parts.whole)
                .and(parts.stem)
                .and(parts.beginning);
        for (int i = 0; i < OF_PATTERNS.size(); i++) {
            entry = entry.and((parts.patterns >> i & 1) != 0 ? OF_PATTERNS.get(i) : null);
        }
        BitSet lists = entry.lists;
        if (lists.isEmpty() || lists.nextSetBit(0) >= KIND_COUNT) {
            lists.set(parts.kind.ordinal());
        }
        // A list includes only those that stand before it.
        for (int list = KIND_COUNT; list < INCLUDED.size(); list++) {
            lists.set(list, lists.get(list) || lists.intersects(INCLUDED.get(list)));
        }
        char number = (char) NUMBERS.size();
        long[] bits = lists.toLongArray();
        System.arraycopy(bits, 0, BITS, WIDTH * number, bits.length);
        for (int i = 0; i < ANCHORS.size(); i++) {
            ANCHOR_BITS[number] = (char) (ANCHOR_BITS[number] | (lists.get(bitOf(ANCHORS.get(i))) ? 1 << i : 0));
        }
        KINDS[number] = (byte) lists.nextSetBit(0);
        BITS[WIDTH * number + INITIAL] = parts.initial;
        ENTRIES[number] = entry;
        NUMBERS.put(parts, number);
        return number;
    }

    private static List<List<Pattern>> byLetter() {
        List<List<Pattern>> lists = new ArrayList<>();
        for (int code = 0; code < 1 << Byte.SIZE; code++) {
            lists.add(new ArrayList<>(0));
        }
        return lists;
    }

    private static void read(String line) {
        String[] words = line.split(" ", -1);
        String[] name = words[0].replace("!", "").split("/", -1);
        int list = numberOf(name[0]);
        if (words[0].startsWith("!")) {
            ANCHORS.add(name[0].intern());
        }
        Map<String, String> labels = name.length > 1 ? Map.of(name[0], name[1]) : Map.of();
        boolean byStems = words[1].equals("~");
        for (String word : List.of(words).subList(2, words.length)) {
            if (LISTS.containsKey(word) && bitOf(word) < list) {
                INCLUDED.get(list).set(bitOf(word));
            } else if (!word.isEmpty()) {
                int equals = word.indexOf('=');
                int value = equals < 0 ? 0 : Integer.parseInt(word.substring(equals + 1));
                add(Spelling.of(equals < 0 ? word : word.substring(0, equals)), byStems, Entry.of(list, value, labels));
            }
        }
    }

    private static void add(Spelling word, boolean byStem, Entry entry) {
        if (word.isOpenAtStart) {
            if (OF_PATTERNS.isEmpty()
                    || !OF_PATTERNS.get(OF_PATTERNS.size() - 1).lists.equals(entry.lists)) {
                OF_PATTERNS.add(entry);
            }
            List<Pattern> alike = word.isOpenAtEnd
                    ? INSIDE.get(word.codes[0] & 0xff)
                    : ENDINGS.get(word.codes[word.codes.length - 1] & 0xff);
            alike.add(new Pattern(word.isOpenAtEnd ? word.asBeginning() : word, 1 << (OF_PATTERNS.size() - 1)));
            return;
        }
        HashTable<Entry> table = byStem ? STEMS : word.isOpenAtEnd ? BEGINNINGS : WHOLE;
        long hash = byStem ? Stems.of(word.codes, 0, word.codes.length) : Stems.hash(word.codes, 0, word.codes.length);
        Entry known = table.get(hash);
        if (known == null || !known.lists.intersects(entry.lists)) {
            table.put(hash, entry.and(known));
        }
        if (table.equals(BEGINNINGS)) {
            OPEN_WORDS.add(word);
        }
    }

    /** A word has the lists of all its beginnings, and only the longest is looked up. */
    private static void inheritFromShorter(Spelling beginning) {
        Entry all = null;
        long hash = Stems.EMPTY;
        for (byte code : beginning.codes) {
            hash = Stems.next(hash, code);
            Entry longer = BEGINNINGS.get(hash);
            all = longer == null ? all : all == null ? longer : longer.and(all);
        }
        BEGINNINGS.put(hash, requireNonNull(all));
    }

    private static int numberOf(String list) {
        if (LISTS.putIfAbsent(list, LISTS.size()) == null) {
            INCLUDED.add(new BitSet());
        }
        if (LISTS.size() > INITIAL * Long.SIZE) {
            throw new IllegalStateException("an entry has no bit for the list " + list);
        }
        return bitOf(list);
    }
}
