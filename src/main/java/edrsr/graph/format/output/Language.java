package edrsr.graph.format.output;

import java.util.Locale;

/** The languages of the pages that the program writes. */
public enum Language {
    UK,
    EN;

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Takes a number as {@code Numbers} writes it. */
    public String number(String english) {
        return this == EN ? english : english.replace(',', '\u00a0').replace('.', ',');
    }
}
