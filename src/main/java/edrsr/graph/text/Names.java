package edrsr.graph.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A trie of names by the stems of their words. What texts add to a name or leave out at will (commas, dashes, «та»,
 * «в», «України») is passed over.
 */
public final class Names<V> {
    private static final int LONGEST_GAP = 4;

    /** By the kind of a token. */
    private static final boolean[] GAPS = new boolean[Token.values().length];

    static {
        List.of(
                        Token.COMMA,
                        Token.DASH,
                        Token.AND,
                        Token.IN,
                        Token.SINCE,
                        Token.UKRAINE,
                        Token.UKRAINIAN,
                        Token.SOVIET,
                        Token.NUMERO,
                        Token.OPEN,
                        Token.CLOSE)
                .forEach(kind -> GAPS[kind.ordinal()] = true);
    }

    /** A name in a text: what it names, and the token after it. */
    public record Match<V>(V value, int next) {}

    /** What is known of the names that begin with some words. */
    private static final class Node<V> {
        @Nullable
        V named;

        /** The value of all longer names, if they have but one. */
        @Nullable
        V onlyBelow;
    }

    private final HashTable<Node<V>> nodes = new HashTable<>();
    private final boolean byHeads;

    /** The {@linkplain Lexicon#initialOf first letters} of the names, by which most words need no stem. */
    private long initials;

    /** @param byHeads whether words are compared by their first letters alone */
    public Names(boolean byHeads) {
        this.byHeads = byHeads;
    }

    public void add(String name, V value) {
        Tokens words = Tokens.of(name);
        add(words, 0, words.count, value);
    }

    /** Adds the name that stands in tokens {@code from} up to but not including {@code to}. */
    public void add(Tokens tokens, int from, int to, V value) {
        long words = 0;
        Node<V> node = null;
        for (int i = from; i < to && !tokens.is(i, Token.END); i++) {
            if (isGap(tokens, i) || tokens.is(i, Token.QUOTE)) {
                continue;
            }
            initials |= node == null ? tokens.initial(i) : 0;
            words = Stems.chain(words, key(tokens, i));
            node = nodes.get(words);
            if (node == null) {
                node = new Node<>();
                node.onlyBelow = value;
                nodes.put(words, node);
            } else if (!value.equals(node.onlyBelow)) {
                node.onlyBelow = null;
            }
        }
        if (node != null) {
            node.named = value;
        }
    }

    /** The longest name that begins at a token. */
    public @Nullable Match<V> longest(Tokens tokens, int from) {
        return initials == 0 || (initials & tokens.initial(from)) == 0 || !tokens.isWord(from) || isGap(tokens, from)
                ? null
                : longest(tokens, 0, from);
    }

    /** The longest name that begins with the word at {@code head} and goes on at {@code from}. */
    public @Nullable Match<V> longestAfter(Tokens tokens, int head, int from) {
        return longest(tokens, Stems.chain(0, key(tokens, head)), from);
    }

    private @Nullable Match<V> longest(Tokens tokens, long begun, int from) {
        V named = null;
        int next = from;
        long words = begun;
        for (int i = from, gap = 0; gap <= LONGEST_GAP; i++) {
            if (isGap(tokens, i) || (tokens.is(i, Token.QUOTE) && tokens.is(i + 1, Token.ABOUT))) {
                gap++;
                continue;
            }
            words = Stems.chain(words, key(tokens, i));
            Node<V> node = nodes.get(words);
            if (node == null) {
                break;
            }
            gap = 0;
            if (node.named != null) {
                named = node.named;
                next = i + 1;
            }
        }
        return named == null ? null : new Match<>(named, next);
    }

    /** What these very tokens name, or else the one name that begins with them, if they are that many words. */
    public @Nullable V whole(Tokens tokens, int from, int to, int wordsToShorten) {
        long words = 0;
        int count = 0;
        for (int i = from; i < to; i++) {
            if (!isGap(tokens, i) && !tokens.is(i, Token.QUOTE)) {
                words = Stems.chain(words, key(tokens, i));
                count++;
            }
        }
        Node<V> node = nodes.get(words);
        return node == null ? null : node.named != null ? node.named : count >= wordsToShorten ? node.onlyBelow : null;
    }

    private long key(Tokens tokens, int index) {
        if (!tokens.isWord(index)) {
            return tokens.is(index, Token.NUMBER) ? tokens.stem(index) : -1;
        }
        return byHeads ? Stems.ofHead(tokens.text.codes, tokens.start(index), tokens.end(index)) : tokens.stem(index);
    }

    public static boolean isGap(Tokens tokens, int index) {
        return GAPS[Lexicon.KINDS[tokens.entry(index)]];
    }
}
