package edrsr.graph.authority.voice;

import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;

/** Cuts a part of a text into sentences, and at the ends of paragraphs and entries of lists that have no dot. */
final class Passages extends Rule {
    /** A text is wrapped at a fixed width if more of its lines than one in so many go on in small letters. */
    private static final int WRAPPED = 4;

    /** How many lines tell that. */
    private static final int SAMPLE = 24;

    private final boolean isWrapped;
    private final int end;

    /** The first line after the last passage, and the end of its sentence. */
    private int line = NONE;

    private int sentenceEnd = NONE;

    Passages(Tokens tokens, int first, int end) {
        super(tokens);
        this.end = end;
        int lines = 0;
        int continued = 0;
        for (int i = tokens.nextLine(first); i < end && lines < SAMPLE; i = tokens.nextLine(i), lines++) {
            continued += tokens.isWord(i) && !tokens.isCapitalised(i) && tokens.isWord(i - 1) ? 1 : 0;
        }
        isWrapped = continued * WRAPPED > lines;
    }

    /** The first token of the passage after the one that begins here. Ask in the order of the text. */
    int after(int first) {
        sentenceEnd = sentenceEnd < first ? tokens.sentenceEnd(first) : sentenceEnd;
        for (line = line <= first ? tokens.nextLine(first) : line;
                line <= sentenceEnd && line < end;
                line = tokens.nextLine(line)) {
            if (beginsParagraph(line)) {
                return line;
            }
        }
        return Math.min(end, sentenceEnd + 1);
    }

    /** The last paragraph after one token and up to another that is no entry of a list. If there is none, the first token. */
    int lastParagraph(int from, int upTo) {
        int found = from;
        for (line = line <= from ? tokens.nextLine(from) : line; line <= upTo; line = tokens.nextLine(line)) {
            found = tokens.isCapitalised(line) && is(line - 1, Token.DOT) && !at(line, "RESULT") ? line : found;
        }
        line = NONE;
        return found;
    }

    /** Whether the line that begins at this token begins a paragraph. */
    private boolean beginsParagraph(int first) {
        return follows(first, ":|; || .&!$ 9&≤3 .")
                || at(first, "!≤2 . @ 9|-|«|SIGN")
                || (!isWrapped && at(first, "!, @ ^|-|SIGN || !, @ 9 ."));
    }
}
