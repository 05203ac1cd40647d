package edrsr.graph.text;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The places in a text that are worth reading, and signs of damage, found in one pass however many kinds there are. */
public final class Anchors {
    /** Each kind has a pattern in the notation of {@link Automaton}. */
    public enum Kind {
        ARTICLE_SHORT("с т _", 2),
        ARTICLE("с т атс та", 3),
        LAW("з а к о н", 4),
        LAW_SHORT("_ з у _", 2),
        CODE("к о д е к", 4),
        CONVENTION("к о н в е", 4),
        SUPREME("_ в е р х", 3),
        SUPREME_SHORT("_п в с _у", 2),
        SLASHED_NUMBER("* / 9", 1),
        DASHED_NUMBER("9 - *", 1),
        /** «1.380.2019.004578», as one court numbered its cases. */
        DOTTED_NUMBER("9 . 9 9 9 . 9", 5),
        /** The end of «перевантажений», whose beginning many words share. */
        OVERLOAD("е в а н т", 7),
        /** The middle of «Конституція» and «Конституційний». */
        CONSTITUTION("и т у ц", 8),
        CONSTITUTIONAL_SHORT("_ к с у", 2),
        GLUED_COUNTRY("Я =У =к р", 2),
        /** «постанова», and «ПОСТАНОВИВ». This and the next kinds are read only for the other sources of law. */
        RESOLUTION("_ п о с т а н", 5),
        RESOLUTION_SHORT("_ п о с т .", 4),
        ORDER("_ н а к а з", 4),
        DECREE("_ у к а з", 3),
        CABINET_DECREE("д е к р е", 4),
        DIRECTIVE("з п о р я д ж", 8),
        PROCEDURE("=П о р я д", 4),
        RULES("=П р а в и л", 5),
        REGULATION("=П о л о ж", 4),
        INSTRUCTION("=ІI н с т р у", 5),
        METHOD("=М е т о д и", 5),
        RULES_SHORT("=П =ДРК =РЕ", 2),
        /** The end of «дорожнього руху». */
        TRAFFIC("_ р у х у", 3),
        APPROVED("з а т в е", 4),
        PLENUM("л е н у м", 5),
        FINAL("и к і н ц", 6),
        TRANSITIONAL("е х і д н", 7),
        DIVISION("_ р о з д", 3),
        SUBDIVISION("д р о з д", 6),
        AGAINST("_ п р о т и _", 5),
        VERSUS("_ =vV _s", 1),
        /** «reyestr…/Review/82968393». */
        REGISTER_LINK("е w / 9", 7),
        /** A word that may judge a ruling that was just cited: «відступає», «подібними», «нерелевантні», «відмінних». */
        DEPARTURE("і д с т у", 5),
        WITHDRAWAL("і д і й", 4),
        ALIKE("і б н и м", 7),
        RELEVANT("е л е в а", 5),
        UNALIKE("д м і н н", 6),
        /** A word with which an appeal is decided: «скасувати», «змінити», «без змін», «в силі», «нечинним». */
        QUASHED("с у в а тв", 7),
        CHANGED("м іе н и т", 5),
        UNCHANGED("_ б е з _", 3),
        /** The same with a space after each letter. */
        QUASHED_SPACED("_ с _ у _ в _", 7),
        CHANGED_SPACED("_ м _ і _ н _", 7),
        KEPT("_ с и л іе _", 4),
        VOID("н е ч и н", 4),

        ESCAPE("=\\ =~_-"),
        STRAY_F("Я =F Я =F"),
        LATIN1("À À À"),
        TAG("=< =/pPbBdDhH"),
        BROKEN_WORD("Я - =\n\r"),
        ODD_CHARACTER("=\0\ufffd\u00ad\u200b\u200c\u200d\u2060\ufeff\u0306\u0308ЂЃђ");

        private final String pattern;

        /** How many characters before the pattern's last its word begins. */
        private final int lead;

        private final boolean isDamage;

        /** A sign of damage. */
        Kind(String pattern) {
            this(pattern, 0, true);
        }

        /** A place to read. */
        Kind(String pattern, int lead) {
            this(pattern, lead, false);
        }

        Kind(String pattern, int lead, boolean isDamage) {
            this.pattern = pattern;
            this.lead = lead;
            this.isDamage = isDamage;
        }
    }

    private static final Kind[] KINDS = Kind.values();
    private static final Automaton PATTERNS =
            new Automaton(Arrays.stream(KINDS).map(kind -> kind.pattern).toList());

    private int[] places = new int[64];
    private byte[] kinds = new byte[places.length];
    private int count;
    private final boolean[] seen = new boolean[KINDS.length];
    private boolean suggestDamage;

    public Anchors(Text text) {
        PATTERNS.run(text, this::add);
    }

    public int count() {
        return count;
    }

    public Kind kind(int index) {
        return KINDS[kinds[index]];
    }

    /** Where the anchor's pattern ends: the place of its last character. */
    int place(int index) {
        return places[index];
    }

    /** Where its word begins, or the slash or dash of its number stands. */
    public int start(int index) {
        return places[index] - kind(index).lead;
    }

    public boolean has(Kind kind) {
        return seen[kind.ordinal()];
    }

    public boolean suggestDamage() {
        return suggestDamage;
    }

    private void add(int place, int kind) {
        if (count == places.length) {
            places = Arrays.copyOf(places, 2 * count);
            kinds = Arrays.copyOf(kinds, 2 * count);
        }
        seen[kind] = true;
        suggestDamage |= KINDS[kind].isDamage;
        places[count] = place;
        kinds[count++] = (byte) kind;
    }

    /** How many of the anchors are no signs of damage. */
    public long placesToRead() {
        return IntStream.range(0, count).filter(i -> !kind(i).isDamage).count();
    }
}
