package edrsr.graph.text.token;

/** Some kinds of token. It is asked for nearly every token, and answers faster than an {@code EnumSet} of so many. */
public final class TokenSet {
    private final boolean[] has = new boolean[Token.values().length];

    private TokenSet() {}

    public static TokenSet of(Token... kinds) {
        TokenSet set = new TokenSet();
        for (Token kind : kinds) {
            set.has[kind.ordinal()] = true;
        }
        return set;
    }

    boolean has(int ordinal) {
        return has[ordinal];
    }
}
