package edrsr.graph.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Any number of short patterns as one deterministic automaton, which costs two look-ups a character. Its states are the
 * sets of pattern positions that the last characters can have reached.
 *
 * <p>In a pattern, a space parts positions. A position lists folded characters, or is {@code _} (no letter), {@code 9}
 * (a digit), {@code *} (a letter or digit), {@code Я} (Cyrillic), {@code À} (a high latin1 letter), or {@code =} and
 * characters exactly as written.
 */
final class Automaton {
    /** From here on, characters that fold alike are alike to every position that does not list them. */
    private static final char AFTER_CYRILLIC = 0x500;

    /** Takes each match in the order of the text. */
    interface Matches {
        void accept(int lastPlace, int pattern);
    }

    /** Each character's column. Characters share one if no position tells them apart. */
    private final char[] columns = new char[Character.MAX_VALUE + 1];

    /** A row for each state, with the next state in each column. A state is the index at which its row begins. */
    private final int[] next;

    /** A power of two. The states from this one on are those in which a pattern ends. */
    private final int firstEnding;

    /** A state depends on no more than this many characters. */
    private final int longest;

    private final List<String> positions = new ArrayList<>();
    private final BitSet firsts = new BitSet();
    private final BitSet lasts = new BitSet();
    private final int[][] endedByState;

    Automaton(List<String> patterns) {
        for (String pattern : patterns) {
            firsts.set(positions.size());
            positions.addAll(List.of(pattern.split(" ", -1)));
            lasts.set(positions.size() - 1);
        }
        longest = patterns.stream()
                .mapToInt(pattern -> pattern.split(" ", -1).length)
                .max()
                .orElseThrow();
        List<BitSet> accepted = fillColumns();
        List<BitSet> states = reachableStates(accepted);
        firstEnding = 2 * Integer.highestOneBit(states.size() * accepted.size());
        Map<BitSet, Integer> rows = new HashMap<>();
        states.forEach(
                state -> rows.put(state, rows.size() * accepted.size() + (lasts.intersects(state) ? firstEnding : 0)));
        next = new int[2 * firstEnding];
        endedByState = new int[next.length][];

        for (BitSet state : states) {
            int row = requireNonNull(rows.get(state));
            for (int column = 0; column < accepted.size(); column++) {
                next[row + column] = requireNonNull(rows.get(step(state, accepted.get(column))));
            }
            endedByState[row] = state.stream()
                    .filter(lasts::get)
                    .map(last -> lasts.get(0, last).cardinality())
                    .toArray();
        }
    }

    /**
     * Finds every match, as if a space stood before and after the text. Each step must wait for the look-up of the one
     * before, so the two halves of the text are read at once, which keeps the processor busy.
     */
    void run(Text text, Matches matches) {
        int half = text.length / 2;
        int[] states = {stateAt(text, 0), stateAt(text, half)};
        int[] later = new int[32];
        int count = 0;
        for (int i = untilMatch(text.chars, 0, half, states);
                i < half;
                i = untilMatch(text.chars, i + 1, half, states)) {
            report(i, states[0], matches);
            if (states[1] >= firstEnding) {
                later = count == later.length ? Arrays.copyOf(later, 2 * count) : later;
                later[count++] = half + i;
                later[count++] = states[1];
            }
        }
        for (int i = 0; i < count; i += 2) {
            report(later[i], later[i + 1], matches);
        }
        for (int place = 2 * half; place <= text.length; place++) {
            report(place, stateAt(text, place + 1), matches);
        }
    }

    /** Steps both states until a pattern ends in either. The loop has no call in it, so they stay in registers. */
    private int untilMatch(char[] chars, int from, int half, int[] states) {
        // The masks change no index, and spare the checks of the bounds.
        int rows = next.length - 1;
        int characters = columns.length - 1;
        int first = states[0];
        int second = states[1];
        int i = from;
        for (; i < half; i++) {
            first = next[(first + columns[chars[i] & characters]) & rows];
            second = next[(second + columns[chars[half + i] & characters]) & rows];
            if ((first | second) >= firstEnding) {
                break;
            }
        }
        states[0] = first;
        states[1] = second;
        return i;
    }

    /** The state after the characters before a place. */
    private int stateAt(Text text, int place) {
        int state = 0;
        for (int i = Math.max(-1, place - longest); i < place; i++) {
            state = next[state + columns[i < 0 || i >= text.length ? ' ' : text.chars[i]]];
        }
        return state;
    }

    private void report(int place, int state, Matches matches) {
        for (int pattern : endedByState[state]) {
            matches.accept(place, pattern);
        }
    }

    /** Returns, for each column, the positions that accept its characters. */
    private List<BitSet> fillColumns() {
        BitSet listed = new BitSet();
        positions.forEach(position -> position.chars().forEach(listed::set));
        List<BitSet> accepted = new ArrayList<>();
        char[] lastFoldedTo = new char[columns.length];
        for (int i = 0; i < columns.length; i++) {
            char c = (char) i;
            boolean isPlain = c >= AFTER_CYRILLIC && !listed.get(c);
            if (isPlain && lastFoldedTo[Letters.fold(c)] != 0) {
                columns[c] = columns[lastFoldedTo[Letters.fold(c)]];
                continue;
            }
            BitSet accepting = new BitSet();
            for (int position = 0; position < positions.size(); position++) {
                accepting.set(position, accepts(positions.get(position), c));
            }
            if (!accepted.contains(accepting)) {
                accepted.add(accepting);
            }
            columns[c] = (char) accepted.indexOf(accepting);
            if (isPlain) {
                lastFoldedTo[Letters.fold(c)] = c;
            }
        }
        return accepted;
    }

    private List<BitSet> reachableStates(List<BitSet> accepted) {
        List<BitSet> states = new ArrayList<>(List.of(new BitSet()));
        Set<BitSet> seen = new HashSet<>(states);
        for (int i = 0; i < states.size(); i++) {
            for (BitSet accepting : accepted) {
                BitSet reached = step(states.get(i), accepting);
                if (seen.add(reached)) {
                    states.add(reached);
                }
            }
        }
        return states;
    }

    /** Each position that was reached leads to its next, and any pattern may begin. */
    private BitSet step(BitSet state, BitSet accepting) {
        BitSet reached = (BitSet) firsts.clone();
        for (int position = state.nextSetBit(0); position >= 0; position = state.nextSetBit(position + 1)) {
            reached.set(position + 1);
        }
        reached.and(accepting);
        return reached;
    }

    private static boolean accepts(String position, char c) {
        if (position.startsWith("=")) {
            return position.indexOf(c, 1) > 0;
        }
        char folded = Letters.fold(c);
        for (int i = 0; i < position.length(); i++) {
            boolean matches = switch (position.charAt(i)) {
                case '_' -> !Letters.isLetter(folded);
                case '9' -> Letters.isDigit(folded);
                case '*' -> Letters.isLetter(folded) || Letters.isDigit(folded);
                case 'Я' -> Letters.isCyrillic(c);
                case 'À' -> c >= 'À' && c <= 'ÿ';
                default -> folded == position.charAt(i);
            };
            if (matches) {
                return true;
            }
        }
        return false;
    }
}
