package edrsr.graph.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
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
 * alike share an entry, so there are only some thousands. Short words and the whole words of the file have entries of their own. Which a word gets
 * changes no answer.
 */
final class Lexicon {

    /** An entry of one spelling decides more of what phrases ask. Words get those until there are so many entries, and up to this width. */
    private static final int MOST_SPELLED = 1 << 13;

    private static final int LONGEST_SPELLED = 16;
    /** In letters. So short a word has an entry of its own, even if no list has it. */
    private static final int SHORT = 2;

    /** More than the beginnings, stems and endings of the file can combine to. */
    private static final int MOST_ENTRIES = 1 << 16;

    static final byte[] KINDS = new byte[MOST_ENTRIES];

    /** For each entry, a bit for each list of anchors that has it. */
    static final char[] ANCHOR_BITS = new char[MOST_ENTRIES];

    /** Above those, the bit of a word of one letter. */
    static final int SINGLE_LETTER = 1 << (Character.SIZE - 1);

    /** That of the end of a text is the first. */
    private static final Entry[] ENTRIES = new Entry[MOST_ENTRIES];

    private static final Map<Parts, Character> NUMBERS = new ConcurrentHashMap<>();

    private static final Map<String, Integer> LISTS = new HashMap<>();
    private static final List<BitSet> INCLUDED = new ArrayList<>();
    private static final HashTable<Lines> WHOLE = new HashTable<>();
    private static final HashTable<Lines> BEGINNINGS = new HashTable<>();
    private static final List<Spelling> OPEN_WORDS = new ArrayList<>();
    private static final HashTable<Lines> STEMS = new HashTable<>();

    /** Endings by their last letter, and letters inside a word by their first. Those are kept as the beginning of the rest of it. */
    private static final List<List<Pattern>> ENDINGS = byLetter();

    private static final List<List<Pattern>> INSIDE = byLetter();
    private static final List<Lines> OF_PATTERNS = new ArrayList<>();
    private static final Map<String, Integer> ANCHORS = new HashMap<>();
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
        intern(new Parts(Token.END, 0, null, null, null, 0, 0), null);
    }

    /**
     * What is known of a token.
     *
     * @param initial the bit of its {@linkplain #initialOf first letters}
     * @param spelling that of all its tokens, if they have but one
     */
    record Entry(
            Token kind,
            BitSet lists,
            int value,
            Map<String, String> labels,
            long initial,
            @Nullable Spelling spelling) {}

    /** What some lines of the file say. */
    private static final class Lines {
        final BitSet lists;
        final int value;
        /** By list, the label of the line that has the word. */
        final Map<String, String> labels;

        Lines(BitSet lists, int value, Map<String, String> labels) {
            this.lists = lists;
            this.value = value;
            this.labels = labels;
        }

        static Lines of(int list, int value, Map<String, String> labels) {
            BitSet lists = new BitSet();
            lists.set(list);
            return new Lines(lists, value, labels);
        }

        Lines and(@Nullable Lines other) {
            if (other == null) {
                return this;
            }
            BitSet both = (BitSet) lists.clone();
            both.or(other.lists);
            Map<String, String> all = new HashMap<>(other.labels);
            all.putAll(labels);
            return new Lines(both, Math.max(value, other.value), all);
        }
    }

    /** @param bit that of its list among {@link #OF_PATTERNS} */
    private record Pattern(Spelling letters, int bit) {}

    /** All that the file says of a token: the lines that have its longest beginning, its whole and its stem, and its patterns. */
    private record Parts(
            Token kind,
            long initial,
            @Nullable Lines beginning,
            @Nullable Lines whole,
            @Nullable Lines stem,
            int patterns,
            long spelling) {}

    private Lexicon() {}

    /** The entry of the token in these codes. {@link SeenWords} remembers it. */
    static char entry(byte[] codes, int from, int to) {
        Token kind = kindOf(Letters.unfolded(codes[from]));

        Lines beginning = null;
        long hash = Stems.EMPTY;
        int patterns = 0;
        for (int i = from; i < to; i++) {
            hash = Stems.next(hash, codes[i]);
            Lines longer = BEGINNINGS.get(hash);
            beginning = longer != null ? longer : beginning;
            patterns |= i > from ? matching(INSIDE.get(codes[i] & 0xff), codes, i, to) : 0;
        }
        patterns |= matching(ENDINGS.get(codes[to - 1] & 0xff), codes, from, to);
        Lines stem = kind == Token.WORD ? STEMS.get(Stems.of(codes, from, to)) : null;
        Lines whole = WHOLE.get(hash);
        boolean isSpelled = to - from <= LONGEST_SPELLED
                && (to - from <= SHORT
                        || (NUMBERS.size() < MOST_SPELLED && (kind != Token.WORD || whole != null || stem != null)));
        Parts parts = new Parts(
                kind,
                initialOf(codes, from, to),
                beginning,
                whole,
                stem,
                patterns,
                isSpelled ? SeenWords.hash(codes, from, to) : 0);
        Character known = NUMBERS.get(parts);
        return known != null ? known : intern(parts, isSpelled ? Spelling.of(codes, from, to) : null);
    }

    private static int matching(List<Pattern> patterns, byte[] codes, int from, int to) {
        int bits = 0;
        for (int i = 0; i < patterns.size(); i++) {
            bits |= patterns.get(i).letters.matches(codes, from, to) ? patterns.get(i).bit : 0;
        }
        return bits;
    }

    static Entry entryAt(int number) {
        return ENTRIES[number];
    }

    /** One of 64 bits for the first two letters of a word, and none for another token. */
    static long initialOf(byte[] codes, int from, int to) {
        int second = codes[from + 1] == (byte) Letters.APOSTROPHE ? from + 2 : from + 1;
        return (codes[from] & Letters.LETTER) == Letters.LETTER
                ? 1L << (Stems.hash(codes, from, Math.min(to, second + 1)) >>> Integer.SIZE)
                : 0;
    }

    /** The bit of a list. */
    static int bitOf(String list) {
        return requireNonNull(LISTS.get(list), () -> "the lexicon has no list " + list);
    }

    /** The bit of a list among {@link #ANCHOR_BITS}. */
    static int anchorBitOf(String list) {
        int place = ANCHORS.getOrDefault(list, -1);
        if (place < 0 || 1 << place >= SINGLE_LETTER) {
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

    private static synchronized char intern(Parts parts, @Nullable Spelling spelling) {
        Character known = NUMBERS.get(parts);
        if (known != null) {
            return known;
        }
        Lines entry = new Lines(new BitSet(), 0, Map.of())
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

        ANCHORS.forEach((list, bit) ->
                ANCHOR_BITS[number] = (char) (ANCHOR_BITS[number] | (lists.get(bitOf(list)) ? 1 << bit : 0)));
        if (spelling != null && spelling.length == 1 && parts.initial != 0) {
            ANCHOR_BITS[number] = (char) (ANCHOR_BITS[number] | SINGLE_LETTER);
        }
        KINDS[number] = (byte) lists.nextSetBit(0);
        ENTRIES[number] =
                new Entry(Token.values()[KINDS[number]], lists, entry.value, entry.labels, parts.initial, spelling);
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
            ANCHORS.put(name[0], ANCHORS.size());
        }
        Map<String, String> labels = name.length > 1 ? Map.of(name[0], name[1]) : Map.of();
        boolean byStems = words[1].equals("~");
        for (String word : List.of(words).subList(2, words.length)) {
            if (LISTS.containsKey(word) && bitOf(word) < list) {
                INCLUDED.get(list).set(bitOf(word));
            } else if (!word.isEmpty()) {
                int equals = word.indexOf('=');
                int value = equals < 0 ? 0 : Integer.parseInt(word.substring(equals + 1));
                add(Spelling.of(equals < 0 ? word : word.substring(0, equals)), byStems, Lines.of(list, value, labels));
            }
        }
    }

    private static void add(Spelling word, boolean byStem, Lines entry) {
        if (word.isOpenAtStart) {
            if (OF_PATTERNS.isEmpty()
                    || !OF_PATTERNS.get(OF_PATTERNS.size() - 1).lists.equals(entry.lists)) {
                OF_PATTERNS.add(entry);
            }
            List<Pattern> alike = word.isOpenAtEnd
                    ? INSIDE.get(word.codes[0] & 0xff)
                    : ENDINGS.get(word.codes[word.length - 1] & 0xff);
            alike.add(new Pattern(word.isOpenAtEnd ? word.asBeginning() : word, 1 << (OF_PATTERNS.size() - 1)));
            return;
        }
        HashTable<Lines> table = byStem ? STEMS : word.isOpenAtEnd ? BEGINNINGS : WHOLE;
        long hash = byStem ? Stems.of(word.codes, 0, word.length) : Stems.hash(word.codes, 0, word.length);
        Lines known = table.get(hash);
        if (known == null || !known.lists.intersects(entry.lists)) {
            table.put(hash, entry.and(known));
        }
        if (table.equals(BEGINNINGS)) {
            OPEN_WORDS.add(word);
        }
    }

    /** A word has the lists of all its beginnings, and only the longest is looked up. */
    private static void inheritFromShorter(Spelling beginning) {
        Lines all = null;
        long hash = Stems.EMPTY;
        for (int i = 0; i < beginning.length; i++) {
            hash = Stems.next(hash, beginning.codes[i]);
            Lines longer = BEGINNINGS.get(hash);
            all = longer == null ? all : all == null ? longer : longer.and(all);
        }
        BEGINNINGS.put(hash, requireNonNull(all));
    }

    private static int numberOf(String list) {
        if (LISTS.putIfAbsent(list, LISTS.size()) == null) {
            INCLUDED.add(new BitSet());
        }

        return bitOf(list);
    }
}
