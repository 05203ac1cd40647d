package edrsr.graph.citation.grammar;

import edrsr.graph.legislation.Act;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a text refers to an act. */
public sealed interface ActRef {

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
        /** «цього Закону», «вказаного Закону». */
        THIS_LAW,
        /** A bare «Закону». */
        LAW,
        /** «Конвенції». */
        CONVENTION,
        /** Nothing names the act. */
        NONE,
        /** Nothing names the act, but the sentence sets out what the article provides. */
        NONE_BUT_QUOTED,
        /** Nothing names the act, and the articles stand alone in brackets after what they provide. */
        NONE_IN_BRACKETS,
        /** «Стаття 111-1.» begins a line, as in the text of an act under its name. */
        HEADING,
        /** «її статті 152». */
        ITS,
        /** A code that is named and not understood. */
        UNKNOWN_CODE,
        UNKNOWN_LAW,
        UNKNOWN_TREATY,
        /** Something else that has a name. */
        UNKNOWN,
        /** A contract, a by-law, a foreign act. */
        NOT_LEGISLATION;

        public boolean mayMean(Act.Kind kind) {
            return switch (this) {
                case THIS_CODE, SAID_CODE -> kind == Act.Kind.CODE;
                case THIS_LAW, LAW -> kind == Act.Kind.LAW;
                case CONVENTION -> kind == Act.Kind.TREATY;
                case NONE, NONE_BUT_QUOTED, NONE_IN_BRACKETS, HEADING, ITS -> true;
                case UNKNOWN_CODE, UNKNOWN_LAW, UNKNOWN_TREATY, UNKNOWN, NOT_LEGISLATION -> false;
            };
        }

        /** The kind of an act that is named and not understood; null for any other pointer. */
        public Act.@Nullable Kind unknownKind() {
            return switch (this) {
                case UNKNOWN_CODE -> Act.Kind.CODE;
                case UNKNOWN_LAW -> Act.Kind.LAW;
                case UNKNOWN_TREATY -> Act.Kind.TREATY;
                default -> null;
            };
        }
    }
}
