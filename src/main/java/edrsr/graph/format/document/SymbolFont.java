package edrsr.graph.format.document;

/** The characters that Word inserts from a font of symbols. */
final class SymbolFont {
    private SymbolFont() {}

    /** By its code in hex. Symbol has ASCII's digits and most of its signs. Any other still parts the numbers around it. */
    static String of(String font, String hex) {
        int code = hex.matches("\\p{XDigit}{1,4}") ? Integer.parseInt(hex, 16) : ' ';
        boolean isPrivate = code >> Byte.SIZE == 0xf0;
        return font.equals("Symbol")
                ? of(code & 0xff)
                : isPrivate || font.startsWith("Wingdings") ? " " : Character.toString(code);
    }

    static String of(int code) {
        return code == 0xbe ? "-" : "0123456789-,.;:()/%".indexOf(code) >= 0 ? Character.toString(code) : " ";
    }
}
