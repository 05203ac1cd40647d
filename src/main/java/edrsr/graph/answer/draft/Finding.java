package edrsr.graph.answer.draft;

import org.jspecify.annotations.Nullable;

/** One thing that a check has found. */
record Finding(Verdict verdict, @Nullable String note) {
    static final Finding NONE = new Finding(Verdict.OK, null);

    static Finding fault(String note) {
        return new Finding(Verdict.FAULT, note);
    }

    static Finding doubt(String note) {
        return new Finding(Verdict.DOUBT, note);
    }

    static Finding unchecked(@Nullable String note) {
        return new Finding(Verdict.UNCHECKED, note);
    }

    /** One that changes no verdict. */
    static Finding remark(@Nullable String note) {
        return new Finding(Verdict.OK, note);
    }

    Finding and(Finding other) {
        return new Finding(
                verdict.worse(other.verdict),
                note == null
                        ? other.note
                        : other.note == null || note.contains(other.note) ? note : note + "; " + other.note);
    }
}
