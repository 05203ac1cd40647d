package edrsr.graph.citation;

/** The ways in which the register's texts are damaged. All but the overload page are repaired. */
public enum Damage {
    /** {@code \~}, {@code \_} and {@code \-} left in from RTF. */
    RTF_ESCAPES,
    /** A Latin F after each Cyrillic letter. */
    INTERLEAVED_F,
    /** Windows-1251 decoded as latin1. */
    READ_AS_LATIN1,
    /** UTF-8 decoded as windows-1251. */
    READ_AS_WINDOWS_1251,
    /** A web page stored with its tags. */
    HTML_MARKUP,
    /** NUL, or the mark that a decoder leaves for invalid bytes. */
    INVALID_CHARACTERS,
    /** 111¹ flattened to 1111. */
    FLATTENED_SUPERSCRIPTS,
    /** The site's notice of overload, stored in place of the decision. */
    OVERLOAD_PAGE
}
