package edrsr.graph.authority.ruling;

import edrsr.graph.authority.words.Court;
import edrsr.graph.authority.words.CourtRule;
import edrsr.graph.text.Text;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.Tokens;
import edrsr.graph.text.token.Words;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the first lines of a decision say of its form and its court. They are read when first asked for. */
public final class Heading {
    /** In tokens. */
    private static final int LONGEST = 120;

    /** In characters. */
    private static final int LONGEST_CLOSING = 30;

    private static final Pattern CLOSING = Pattern.compile("[ву]станови(в|ла)$");
    private static final Words PAST_HEADING = Words.of(
            "розглян* скарг* позов* встановив встановила установив установила висновк* постанові постановах за");

    private final Text text;
    private boolean isRead;
    private boolean isOrder;
    private @Nullable Court court;
    private int courtPlace;
    private Court.Bench bench = Court.Bench.UNTOLD;

    public Heading(Text text) {
        this.text = text;
    }

    /** Whether «встановив» or «установила» stands before a place, with or without spaces between its letters. */
    static boolean endsAt(Text text, int place) {
        StringBuilder letters = new StringBuilder();
        for (int at = Math.max(0, place - LONGEST_CLOSING); at < place; at++) {
            if (text.folded(at) != ' ') {
                letters.append(text.folded(at));
            }
        }
        return CLOSING.matcher(letters).find();
    }

    /** Whether it is an «ухвала» or an «окрема думка», which can only propose a departure. */
    boolean onlyProposes() {
        read();
        return isOrder;
    }

    /** The first court that it names. */
    @Nullable
    Court court() {
        read();
        return court;
    }

    /** The same, if it stands before a place: an excerpt may begin with its operative part. */
    @Nullable
    Court courtBefore(int place) {
        read();
        return courtPlace < place ? court : null;
    }

    Court.Bench bench() {
        read();
        return bench;
    }

    private void read() {
        if (isRead) {
            return;
        }
        isRead = true;
        Tokens tokens = new Tokens(text);
        CourtRule courts = new CourtRule(tokens);
        StringBuilder letters = new StringBuilder();
        for (int i = 0, taken = 0; i < LONGEST && !tokens.is(i, Token.END) && !PAST_HEADING.has(tokens, i); i++) {
            Court named = i < taken ? null : courts.at(i);
            if (named != null) {
                taken = named.next();
                if (court == null && named.forum() != null) {
                    court = named;
                    courtPlace = tokens.start(i);
                }
                // A bench that is named later is a part of that named first: «Велика Палата у складі колегії».
                bench = bench == Court.Bench.UNTOLD ? named.bench() : bench;
            }
            for (int at = tokens.start(i); at < tokens.end(i); at++) {
                letters.append(text.folded(at));
            }
        }
        // The form is often typed with a space after each letter.
        int resolution = letters.indexOf("постанова");
        int order = letters.indexOf("ухвала");
        isOrder = letters.indexOf("окремадумка") >= 0 || (order >= 0 && (resolution < 0 || order < resolution));
    }
}
