package edrsr.graph.study;

import java.util.Optional;

/** The register's {@code justice_kind}. The paper takes 5 for constitutional justice, which it is not. */
public enum JusticeKind {
    CIVIL("civil", "цивільне судочинство"),
    CRIMINAL("criminal", "кримінальне судочинство"),
    COMMERCIAL("commercial", "господарське судочинство"),
    ADMINISTRATIVE("administrative", "адміністративне судочинство"),
    OFFENCES("administrative offences", "адміністративні правопорушення");

    private final String english;
    private final String ukrainian;

    JusticeKind(String english, String ukrainian) {
        this.english = english;
        this.ukrainian = ukrainian;
    }

    public static String english(int code) {
        return of(code).map(kind -> kind.english).orElse("kind " + code);
    }

    static String ukrainian(int code) {
        return of(code).map(kind -> kind.ukrainian).orElse("вид " + code);
    }

    private static Optional<JusticeKind> of(int code) {
        return code >= 1 && code <= values().length ? Optional.of(values()[code - 1]) : Optional.empty();
    }
}
