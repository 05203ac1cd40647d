package edrsr.graph.citation;

import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.ArticleNumber;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One mention of one target. Offsets count UTF-16 units of the text as it was given, before any repair. */
public sealed interface Citation {

    /** The kind of target. */
    Type type();

    /** Where the mention begins. The articles of one list share their offsets. */
    int start();

    /** Where the mention ends, exclusive. */
    int end();

    /** The kinds of target. */
    enum Type {
        CODEX_ARTICLE,
        LAW_ARTICLE,
        CONSTITUTION,
        TREATY_ARTICLE,
        CASE_REFERENCE,
        LAW_BY_NUMBER,
        SUPREME_COURT_RULING;

        private final String label = name().toLowerCase(Locale.ROOT);

        /** The type of a citation of an article of this kind of act. */
        public static Type ofArticle(Act.Kind kind) {
            return switch (kind) {
                case CODE -> CODEX_ARTICLE;
                case LAW -> LAW_ARTICLE;
                case CONSTITUTION -> CONSTITUTION;
                case TREATY -> TREATY_ARTICLE;
            };
        }

        /** As it is printed and stored: {@code codex_article}. */
        public String label() {
            return label;
        }
    }

    /** The bodies whose rulings are told apart. The former Supreme Court of Ukraine counts as the Supreme Court. */
    enum Forum {
        SUPREME_COURT("Supreme Court"),
        GRAND_CHAMBER("Grand Chamber"),
        PLENUM("Plenum");

        private final String label;

        Forum(String label) {
            this.label = label;
        }

        /** As it is printed and stored. */
        public String label() {
            return label;
        }
    }

    /**
     * «ч. 2 ст. 625 ЦК України».
     *
     * @param part the parts named, as {@code 2}, {@code 1,2} or {@code 1-3}
     * @param point the points named, likewise; {@code 14.1.175} in the Tax Code
     * @param editionAssumed whether the act has several editions and neither the text nor a date chose among them
     */
    record OfArticle(
            Act act,
            ArticleNumber article,
            @Nullable String part,
            @Nullable String point,
            boolean editionAssumed,
            int start,
            int end)
            implements Citation {
        @Override
        public Type type() {
            return Type.ofArticle(act.kind());
        }
    }

    /** «Закон України № 3674-VI», with or without an article. */
    record OfLaw(Act act, int start, int end) implements Citation {
        @Override
        public Type type() {
            return Type.LAW_BY_NUMBER;
        }
    }

    /** «у справі № 761/9584/15-ц». */
    record OfCase(String number, int start, int end) implements Citation {
        @Override
        public Type type() {
            return Type.CASE_REFERENCE;
        }
    }

    /** «постанова Великої Палати Верховного Суду». */
    record OfRuling(Forum forum, int start, int end) implements Citation {
        @Override
        public Type type() {
            return Type.SUPREME_COURT_RULING;
        }
    }
}
