package edrsr.graph.format.document;

import edrsr.graph.base.console.Numbers;

/**
 * Collects a document's text. Raised digits become superscripts, so that «111» and a raised «1» stay article 111-1.
 * Footnotes and text boxes go after the body, so that none splits the sentence in which it stands.
 */
final class RunningText {
    /** In characters. It bounds what a small packed file can unfold to. */
    private static final int LONGEST = 32 << 20;

    private final StringBuilder body = new StringBuilder();
    private final StringBuilder notes = new StringBuilder();

    void add(String text, boolean isRaised, boolean isNote) {
        if (body.length() + notes.length() + text.length() > LONGEST) {
            throw new IllegalStateException(
                    "its text is longer than the limit of " + Numbers.count(LONGEST) + " characters");
        }
        StringBuilder to = isNote ? notes : body;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            to.append(isRaised && c >= '0' && c <= '9' ? "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0') : c);
        }
    }

    @Override
    public String toString() {
        return notes.toString().isBlank() ? body.toString() : body + "\n\n" + notes;
    }
}
