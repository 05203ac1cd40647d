package edrsr.graph.graph.count;

/** The name of a part as a small number, for the key of a count. */
final class PartKeys {
    static final int BITS = 24;

    /** Stands for a letter or a longer name, which is nearly always a point that a text has called a part. */
    private static final String OTHER = "other";

    private static final String SIGNS = " 0123456789-.";
    private static final int SIGN_BITS = 4;

    private PartKeys() {}

    static int of(String part) {
        int key = 0;
        for (int i = 0; i < part.length(); i++) {
            int sign = SIGNS.indexOf(part.charAt(i));
            if (sign <= 0 || i == BITS / SIGN_BITS) {
                return 0;
            }
            key = key << SIGN_BITS | sign;
        }
        return key;
    }

    static String name(long key) {
        StringBuilder name = new StringBuilder();
        for (long left = key & ((1 << BITS) - 1); left > 0; left >>= SIGN_BITS) {
            name.append(SIGNS.charAt((int) left & ((1 << SIGN_BITS) - 1)));
        }
        return name.isEmpty() ? OTHER : name.reverse().toString();
    }
}
