package edrsr.graph.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Whether a token is any of some lists, words, widths and looks, as a {@link Phrase} writes them: {@code ARTICLE|прим*|≤2|^}. */
final class Condition extends Trait {
    private static final Map<String, Condition> ALL = new ConcurrentHashMap<>();

    private static final List<String> LOOKS = List.of("^", "^^", "+", "¶", "$");
    private static final int CAPITALISED = bitOf("^");
    private static final int ABBREVIATION = bitOf("^^");
    private static final int GLUED = bitOf("+");
    private static final int FIRST_IN_LINE = bitOf("¶");
    private static final int END_OF_SENTENCE = bitOf("$");

    private final BitSet lists = new BitSet();
    private final Spelling[] words;

    /** A bit for each width that will do. */
    private final long widths;

    private final int looks;

    private Condition(String source) {
        List<Spelling> named = new ArrayList<>();
        long wide = 0;
        int looking = 0;
        for (String one : source.split("\\|", -1)) {
            char head = one.charAt(0);
            if (head == '≤' || head == '=') {
                int width = Integer.parseInt(one.substring(1));
                wide |= head == '=' ? 1L << width : (2L << width) - 1;
            } else if (head == '_') {
                lists.set(Token.WORD.ordinal(), Token.values().length);
            } else if (head >= 'A' && head <= 'Z') {
                lists.set(Lexicon.bitOf(one));
            } else if (Character.isLetter(head) || head == '*') {
                named.add(Spelling.of(one));
            } else if (LOOKS.contains(one)) {
                looking |= bitOf(one);
            } else {
                lists.set(signOf(one).ordinal());
            }
        }
        words = named.toArray(new Spelling[0]);
        widths = wide;
        looks = looking;
    }

    /** Phrases share their conditions, and so the answers. */
    static Condition of(String source) {
        return ALL.computeIfAbsent(source, Condition::new);
    }

    @Override
    int workOut(char number) {
        Lexicon.Entry entry = Lexicon.entryAt(number);
        Spelling spelling = entry.spelling();
        if (entry.lists().intersects(lists) || (spelling != null && isSpelled(spelling.codes, 0, spelling.length))) {
            return YES;
        }
        return (spelling == null && mayBeSpelled(entry)) || (looks & looksOf(entry.kind())) != 0 ? MAYBE : NO;
    }

    boolean holds(Tokens tokens, int index) {
        int answer = answer(tokens.entry(index));
        if (answer != MAYBE) {
            return answer == YES;
        }
        return ((looks & CAPITALISED) != 0 && tokens.isCapitalised(index))
                || ((looks & GLUED) != 0 && tokens.isGlued(index))
                || ((looks & ABBREVIATION) != 0 && tokens.isAbbreviation(index))
                || ((looks & FIRST_IN_LINE) != 0 && tokens.beginsLine(index))
                || ((looks & END_OF_SENTENCE) != 0 && tokens.endsSentence(index))
                || ((widths | words.length) != 0
                        && isSpelled(tokens.text.codes, tokens.start(index), tokens.end(index)));
    }

    private boolean isSpelled(byte[] codes, int from, int to) {
        for (Spelling word : words) {
            if (word.matches(codes, from, to)) {
                return true;
            }
        }
        return (widths >>> Math.min(to - from, Long.SIZE - 1) & 1) != 0;
    }

    private boolean mayBeSpelled(Lexicon.Entry entry) {
        for (Spelling word : words) {
            if ((word.initials() & entry.initial()) != 0) {
                return true;
            }
        }
        return widths != 0;
    }

    /** The looks that a token of this kind may have. */
    private static int looksOf(Token kind) {
        return GLUED
                | FIRST_IN_LINE
                | (kind == Token.DOT || kind == Token.END ? END_OF_SENTENCE : 0)
                | (kind.compareTo(Token.WORD) >= 0 ? CAPITALISED | ABBREVIATION : 0);
    }

    private static int bitOf(String look) {
        return 1 << LOOKS.indexOf(look);
    }

    private static Token signOf(String sign) {
        Token kind = Lexicon.kindOf(Letters.fold(sign.charAt(0)));
        if (sign.length() > 1 || kind == Token.SIGN) {
            throw new IllegalArgumentException("«" + sign + "» is no step of a phrase");
        }
        return kind;
    }
}
