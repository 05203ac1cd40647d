package edrsr.graph.authority.voice;

import edrsr.graph.authority.Authority;
import edrsr.graph.text.Tokens;

/** From tokens to places in the text as it was given. */
public final class Spans {
    private Spans() {}

    public static Authority.Span of(Tokens tokens, int first, int next) {
        return new Authority.Span(tokens.givenStart(first), tokens.givenEnd(next));
    }
}
