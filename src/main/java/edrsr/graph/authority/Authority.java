package edrsr.graph.authority;

import edrsr.graph.legislation.Act;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One mention of a source of law that is no {@link edrsr.graph.citation.Citation}. Offsets count UTF-16 units of the text
 * as it was given.
 *
 * <p>This type is open: later releases may add kinds, and constants to its enums, so a switch over either needs a default.
 */
public interface Authority {

    /** As {@code cite --all} prints it: {@code precedent}. */
    String type();

    /** Where the mention stands. */
    Span span();

    /** A stretch of the text, whose end is exclusive. */
    record Span(int start, int end) {}

    /** The courts that are told apart. The former Supreme Court of Ukraine counts as the Supreme Court. */
    enum Forum {
        OTHER("Other"),
        SUPREME_COURT("Supreme Court"),
        GRAND_CHAMBER("Grand Chamber");

        private final String label;

        Forum(String label) {
            this.label = label;
        }

        /** As it is printed and stored. */
        public String label() {
            return label;
        }
    }

    /** The form of a ruling, as a text calls it. */
    enum Form {
        /** Вирок. */
        VERDICT,
        /** Постанова. */
        RESOLUTION,
        /** Рішення, which texts also use for a ruling of any form. */
        JUDGMENT,
        /** Судовий наказ. */
        COURT_ORDER,
        /** Ухвала. */
        ORDER,
        /** Додаткове рішення, додаткова постанова. */
        SUPPLEMENT
    }

    /** Who cites an article, and where in a decision. Later releases may add constants. */
    enum Role {
        /** The deciding court's own words, with what it quotes in its own support. */
        REASONING,
        /** The operative part. */
        OPERATIVE,
        /** The closing formula, «Керуючись …». */
        BASIS,
        /** The opening, before the account begins. */
        HEADING,
        /** An account of what a party, an official or a court below claimed, did or held. */
        RETOLD;

        private final String label = name().toLowerCase(Locale.ROOT);

        /** As it is printed and stored. */
        public String label() {
            return label;
        }
    }

    /** What the citing court does with a ruling, from the weakest to the strongest. */
    enum Treatment {
        /** It retells a party's argument, names a related case, or it is not clear what it does. */
        MENTIONED,
        RELIED,
        /** It finds the ruling not alike, or not applicable. */
        DISTINGUISHED,
        /** It says that another court departed from the ruling. */
        REPORTED_DEPARTED,
        /** It departs from the ruling itself. */
        DEPARTED;

        /** As it is printed and stored: {@code reported_departed}. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * A ruling of a Ukrainian court in another case.
     *
     * @param registerId the decision's id in the register, where the text gives it or a link
     * @param evidence the words that show the treatment; null if it is only mentioned
     */
    record Precedent(
            String caseNumber,
            @Nullable LocalDate date,
            @Nullable Forum forum,
            @Nullable Form form,
            @Nullable Long registerId,
            Treatment treatment,
            @Nullable Span evidence,
            Span span)
            implements Authority {
        @Override
        public String type() {
            return "precedent";
        }
    }

    /** A decision that is told by its id in the register or by a link, and by no case. */
    record RegisterLink(long registerId, Span span) implements Authority {
        @Override
        public String type() {
            return "register_link";
        }
    }

    /**
     * A general rule below a law. Its fields hold what the text gives at any of its mentions.
     *
     * @param issuer {@code КМУ}, {@code Президент} or {@code other}
     * @param title that of the instrument in the nominative, or else that of the act
     * @param kind what a text without a title calls it: {@code Порядок}
     */
    record Bylaw(
            @Nullable String issuer,
            @Nullable String number,
            @Nullable LocalDate date,
            @Nullable String title,
            @Nullable String kind,
            List<String> points,
            Span span)
            implements Authority {
        @Override
        public String type() {
            return "bylaw";
        }
    }

    /** A point of the final or transitional provisions of an act. {@code section} is as {@code XX} or {@code XX.10}. */
    record TransitionalProvision(Act act, @Nullable String section, String point, Span span) implements Authority {
        @Override
        public String type() {
            return "transitional_provision";
        }
    }

    /** A resolution of a Plenum. {@code court} is ВС (with its predecessor), ВССУ, ВГСУ or ВАСУ. */
    record PlenumResolution(
            @Nullable String court,
            @Nullable String number,
            @Nullable LocalDate date,
            @Nullable String title,
            List<String> points,
            Span span)
            implements Authority {
        @Override
        public String type() {
            return "plenum_resolution";
        }
    }

    /** A decision of the Constitutional Court, as {@code 3-р(II)/2021}. */
    record ConstitutionalDecision(
            @Nullable String number, @Nullable LocalDate date, Span span) implements Authority {
        @Override
        public String type() {
            return "constitutional_decision";
        }
    }

    /** A case of the European Court of Human Rights. {@code otherName} is its name in Latin letters, if both are given. */
    record EchrCase(
            String name,
            @Nullable String otherName,
            @Nullable String application,
            Span span) implements Authority {
        @Override
        public String type() {
            return "echr_case";
        }
    }
}
