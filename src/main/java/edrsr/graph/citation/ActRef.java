package edrsr.graph.citation;

import edrsr.graph.legislation.Act;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a text refers to an act. */
sealed interface ActRef {

    /** By a name in the catalog. */
    record Named(List<Act> editions, EditionHint hint) implements ActRef {}

    /**
     * A law by any of its title, number and date.
     *
     * @param titled the catalog's laws with that title; empty if there is no title or it is unknown
     * @param title an unknown title, as written
     */
    record Law(
            List<Act> titled,
            @Nullable String title,
            @Nullable LawNumber number,
            @Nullable LocalDate adopted,
            EditionHint hint)
            implements ActRef {}

    /** By a short name that the text defined for another reference. */
    record Alias(ActRef meaning) implements ActRef {}

    /** By its place in the text. */
    enum Pointer implements ActRef {
        /** «цього Кодексу», a bare «Кодексу». */
        THIS_CODE,
        /** «вказаного Кодексу», «того ж Кодексу». */
        SAID_CODE,
        /** «цього Закону», «вказаного Закону», a bare «Закону». */
        LAW,
        /** «Конвенції». */
        CONVENTION,
        /** Nothing names the act. */
        NONE,
        /** Nothing names the act, but the sentence sets out what the article provides. */
        NONE_BUT_QUOTED,
        /** A law, code or convention that is named and not understood. */
        UNKNOWN,
        /** A contract, a by-law, a foreign act. */
        NOT_LEGISLATION;

        boolean mayMean(Act.Kind kind) {
            return switch (this) {
                case THIS_CODE, SAID_CODE -> kind == Act.Kind.CODE;
                case LAW -> kind == Act.Kind.LAW;
                case CONVENTION -> kind == Act.Kind.TREATY;
                case NONE, NONE_BUT_QUOTED -> true;
                case UNKNOWN, NOT_LEGISLATION -> false;
            };
        }
    }
}
