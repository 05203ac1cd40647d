package edrsr.graph.citation.resolution;

import edrsr.graph.citation.Doubt;
import edrsr.graph.citation.grammar.ActTraits;
import edrsr.graph.citation.grammar.Mention;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.ArticleNumber;
import edrsr.graph.legislation.Numbering;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the numbers of a list into articles, by the numbers that the act is known to have. */
final class ArticleReader {
    /** Courts cite whole chapters, of up to some 80 articles. A wider range is a slip, such as «ст. 10-212». */
    private static final int WIDEST_RANGE = 100;

    /** How many articles may have been inserted in one place beyond those on record. */
    private static final int UNRECORDED_INSERTS = 9;

    /** No law has more articles, though a statute that a law approves may have hundreds. */
    private static final int LONGEST_LAW = 400;

    /** How many articles a code may have gained at its end beyond those on record. */
    private static final int UNRECORDED_AT_END = 5;

    /** The record of a law may stop short, so it may have this many times as many articles, and this many more. */
    private static final int LAW_GROWTH = 2;

    private static final int LAW_MARGIN = 15;

    /** In a law, a number is taken for a flattened one only beyond twice its last article, or this far beyond it. */
    private static final int LAW_FLATTENED_BEYOND = 50;

    /** The number after the dash of an inserted article has at most two digits. */
    private static final int MOST_INSERTED = 99;

    /** A range that leaves out the hundreds of its end, as «212-15» does, spans at most this many articles. */
    private static final int WIDEST_SHORTENED_RANGE = 10;

    private static final int HUNDRED = 100;

    /** «111-9-111-11». */
    private static final int TWO_PAIRS = 4;

    /**
     * The articles that an item stands for in one edition.
     *
     * @param doubt why some or all of it was declined
     * @param isListed whether all of it is on record for this edition
     */
    record Reading(
            Act act,
            List<ArticleNumber> articles,
            Doubt.@Nullable Reason doubt,
            boolean isListed,
            boolean wasFlattened) {}

    private final Act act;
    private final Numbering numbering;
    private final List<ArticleNumber> articles = new ArrayList<>(2);
    private Doubt.@Nullable Reason doubt;
    private boolean isListed = true;
    private boolean wasFlattened;

    private ArticleReader(Act act) {
        this.act = act;
        this.numbering = act.numbering();
    }

    /**
     * Reads an item in the chosen edition. If that was chosen by date and lacks the article, an earlier edition that has it
     * is taken, since courts go on applying old editions to old facts.
     */
    static Reading read(Mention.Item item, Editions editions) {
        Reading chosen = new ArticleReader(editions.chosen()).read(item);
        if (chosen.isListed() || editions.chosen().kind() != Act.Kind.CODE) {
            return chosen;
        }
        boolean impossible = chosen.doubt() == Doubt.Reason.NO_SUCH_ARTICLE;
        int position = editions.all().indexOf(editions.chosen());
        for (int i = position - 1; i >= 0 && (impossible || !editions.isNamed()); i--) {
            Reading other = new ArticleReader(editions.all().get(i)).read(item);
            // Further back, almost any slip could pass for a flattened number.
            if (other.isListed() && (i == position - 1 || !other.wasFlattened())) {
                return other;
            }
        }
        return chosen;
    }

    private Reading read(Mention.Item item) {
        List<ArticleNumber> chain = item.chain();
        if (chain.size() == 1) {
            single(chain.get(0));
        } else if (item.joint() == Mention.Joint.DASH || item.joint() == Mention.Joint.DASH_OF_ONE) {
            dashed(chain, item.joint());
        } else {
            loose(chain, item.joint());
        }
        return new Reading(act, articles, doubt, isListed, wasFlattened);
    }

    /** «172 20» and «40.1» if the act has such an inserted article; «10.11» as a slip for a comma; «14.1.175» as a point. */
    private void loose(List<ArticleNumber> chain, Mention.Joint joint) {
        ArticleNumber inserted =
                new ArticleNumber(chain.get(0).base(), chain.get(1).base());
        boolean hasDottedPoints = joint == Mention.Joint.DOT
                && (chain.size() > 2 || ActTraits.of(act).hasDottedPoints());
        if (!hasDottedPoints && numbering.lists(inserted)) {
            single(inserted);
            return;
        }
        single(chain.get(0));
        // The tax laws before the Tax Code had dotted points too.
        if (!hasDottedPoints
                && act.kind() != Act.Kind.LAW
                && chain.get(1).base() > chain.get(0).base()) {
            single(chain.get(1));
        }
    }

    /** «7-9», «111-1», «111-9-111-11», «33-40-1»: first pairs become inserted articles, then what is left is a range. */
    private void dashed(List<ArticleNumber> chain, Mention.Joint joint) {
        List<ArticleNumber> ends = new ArrayList<>(2);
        for (int i = 0; i < chain.size(); i++) {
            ArticleNumber number = chain.get(i);
            if (i + 1 < chain.size() && isInsertion(number, chain.get(i + 1), chain.size() == TWO_PAIRS)) {
                number = new ArticleNumber(number.base(), chain.get(++i).base());
            }
            ends.add(unflattened(number));
        }
        ArticleNumber first = ends.get(0);
        ArticleNumber shortened =
                joint == Mention.Joint.DASH && ends.size() == 1 && chain.size() == 2 ? shortenedEnd(first) : null;
        if (shortened != null) {
            range(ArticleNumber.of(first.base()), shortened);
        } else if (ends.size() == 2 && first.compareTo(ends.get(1)) < 0) {
            range(first, ends.get(1));
        } else {
            ends.forEach(this::single);
        }
    }

    private boolean isInsertion(ArticleNumber base, ArticleNumber next, boolean isOneOfTwoPairs) {
        if (base.inserted() > 0 || next.inserted() > 0 || next.base() > MOST_INSERTED) {
            return false;
        }
        return next.base() <= base.base()
                || numbering.lists(new ArticleNumber(base.base(), next.base()))
                || (isOneOfTwoPairs && !numbering.isKnown());
    }

    /** «212-15» for 212-215, where the act has nothing inserted after 212. */
    private @Nullable ArticleNumber shortenedEnd(ArticleNumber number) {
        int end = number.base() - number.base() % HUNDRED + number.inserted();
        boolean likely = act.kind() == Act.Kind.CODE
                && number.base() > HUNDRED
                && number.inserted() > UNRECORDED_INSERTS
                && numbering.insertedAfter(number.base()) == 0
                && end > number.base()
                && end <= number.base() + WIDEST_SHORTENED_RANGE;
        return likely ? ArticleNumber.of(end) : null;
    }

    /** A range has its whole numbers. Inserted articles, which may be younger than the text, count only at its ends. */
    private void range(ArticleNumber first, ArticleNumber last) {
        single(first);
        if (!isPossible(first) || !isPossible(last) || last.base() - first.base() > WIDEST_RANGE) {
            doubt = doubt == null ? Doubt.Reason.RANGE_TOO_WIDE : doubt;
        } else {
            for (int base = first.base() + 1;
                    base <= last.base() && (base < last.base() || last.inserted() > 0);
                    base++) {
                if (act.kind() == Act.Kind.LAW || !numbering.isKnown() || base <= numbering.last()) {
                    articles.add(ArticleNumber.of(base));
                }
            }
            for (int i = first.inserted() + 1; first.base() == last.base() && i < last.inserted(); i++) {
                articles.add(new ArticleNumber(first.base(), i));
            }
        }
        single(last);
    }

    private void single(ArticleNumber written) {
        // Treaties have no inserted articles, and «6(1)» is a paragraph.
        ArticleNumber number = act.kind() == Act.Kind.TREATY ? ArticleNumber.of(written.base()) : unflattened(written);
        isListed &= numbering.lists(number);
        if (isPossible(number)) {
            articles.add(number);
        } else {
            doubt = Doubt.Reason.NO_SUCH_ARTICLE;
        }
    }

    /** «4362» in a code that ends at 447 and has 436-2. A number that the act has is always itself. */
    private ArticleNumber unflattened(ArticleNumber number) {
        if (number.inserted() > 0 || number.base() <= numbering.last()) {
            return number;
        }
        for (int unit = 10; unit <= HUNDRED; unit *= 10) {
            ArticleNumber split = new ArticleNumber(number.base() / unit, number.base() % unit);

            if (split.inserted() >= unit / 10
                    && numbering.lists(split)
                    && (act.kind() != Act.Kind.LAW
                            || number.base() > numbering.last() + Math.min(numbering.last(), LAW_FLATTENED_BEYOND))) {
                wasFlattened = true;
                return split;
            }
        }
        return number;
    }

    /** Acts grow, and the record of laws is lossy, so only what is far outside it is impossible. */
    private boolean isPossible(ArticleNumber number) {
        if (act.kind() == Act.Kind.LAW || !numbering.isKnown()) {
            return number.base()
                            <= (numbering.isKnown()
                                    ? Math.min(LONGEST_LAW, LAW_GROWTH * numbering.last() + LAW_MARGIN)
                                    : LONGEST_LAW)
                    && number.inserted() <= MOST_INSERTED;
        }
        return number.base() <= numbering.last() + UNRECORDED_AT_END
                && number.inserted() <= numbering.insertedAfter(number.base()) + UNRECORDED_INSERTS;
    }
}
