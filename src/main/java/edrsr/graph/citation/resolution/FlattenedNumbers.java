package edrsr.graph.citation.resolution;

import static java.util.Objects.requireNonNull;

import edrsr.graph.citation.Citation;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.ArticleHistory;
import edrsr.graph.legislation.ArticleNumber;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Settles the numbers that can be read two ways, as «141» of a code that has both 141 and 14-1. Such a number is itself,
 * unless the day or the text's other citations of the same act speak for the inserted article.
 */
final class FlattenedNumbers {
    /** An article within this many of another that the text cites is of the same chapter. */
    private static final int NEIGHBOURS = 10;

    /** How the number of a cited article was written. */
    enum Spelling {
        /** «141», on its own. */
        PLAIN,
        /** «1321», which can only be 132-1. */
        FLATTENED,
        /** «14¹». */
        RAISED,
        /** With a dash, or inside a range. */
        OTHER
    }

    /** The citation at an index of the findings. */
    record Placed(int index, Citation.OfArticle citation, Spelling spelling) {
        ArticleNumber number() {
            return citation.article();
        }
    }

    /** What one text cites of one act. */
    private static final class OfAct {
        final Set<ArticleNumber> raised = new HashSet<>();
        final NavigableSet<Integer> certain = new TreeSet<>();
        boolean hasFlattened;
        boolean hasDashed;
    }

    private final List<Placed> all = new ArrayList<>();
    private final ArticleHistory history;
    private final @Nullable LocalDate date;
    private @Nullable Map<String, OfAct> byAct;
    private boolean hasRaised;

    FlattenedNumbers(ArticleHistory history, @Nullable LocalDate date) {
        this.history = history;
        this.date = date;
    }

    void add(Placed cited) {
        all.add(cited);
        hasRaised |= cited.spelling() == Spelling.RAISED;
    }

    /** Replaces each citation whose number turns out to be flattened. Returns whether any did. */
    boolean settle(List<Citation> citations) {
        boolean changed = false;
        for (int i = 0; i < all.size(); i++) {
            Citation.OfArticle plain = all.get(i).citation();
            ArticleNumber split = all.get(i).spelling() == Spelling.PLAIN ? split(plain.article()) : null;
            if (split != null && (hasRaised || plain.act().numbering().lists(split)) && isFlattened(i, split)) {
                citations.set(
                        all.get(i).index(),
                        new Citation.OfArticle(
                                plain.act(),
                                split,
                                plain.part(),
                                plain.point(),
                                plain.editionAssumed(),
                                plain.start(),
                                plain.end()));
                changed = true;
            }
        }
        return changed;
    }

    private boolean isFlattened(int at, ArticleNumber split) {
        Act act = all.get(at).citation().act();
        ArticleNumber plain = all.get(at).number();
        OfAct others = requireNonNull(byAct().get(act.key()));
        boolean isListed = act.numbering().lists(split);
        // A text that writes an inserted article with a dash does not lose superscripts.
        if (!others.raised.contains(split) && (!isListed || others.hasDashed)) {
            return false;
        }
        boolean standsAsItself = isBetween(neighbour(at, -1), split, plain);
        boolean standsAsSplit = isBetween(neighbour(at, 1), split, plain);
        boolean hasNeighbour = !others.certain
                .subSet(plain.base() - NEIGHBOURS, true, plain.base() + NEIGHBOURS, true)
                .isEmpty();
        if (standsAsItself || (hasNeighbour && !standsAsSplit) || Boolean.FALSE.equals(inForce(act, split))) {
            return false;
        }
        if (others.raised.contains(split)) {
            return true;
        }
        boolean isGone = Boolean.FALSE.equals(inForce(act, plain)) && Boolean.TRUE.equals(inForce(act, split));
        return isGone || (others.hasFlattened && (standsAsSplit || !isProcedureCode(act)));
    }

    /** Courts cite nearly every article of those, so there a plain number is the likelier one. */
    private static boolean isProcedureCode(Act act) {
        return act.title().contains("процесуальний") || act.title().contains("судочинства");
    }

    /** The number before or after this one in its list. Lists rise, so its place tells how to read it. */
    private @Nullable ArticleNumber neighbour(int at, int step) {
        int other = at + step;
        return other >= 0
                        && other < all.size()
                        && all.get(other).citation().start()
                                == all.get(at).citation().start()
                        && !isAmbiguous(all.get(other))
                ? all.get(other).number()
                : null;
    }

    private static boolean isBetween(@Nullable ArticleNumber number, ArticleNumber low, ArticleNumber high) {
        return number != null && number.compareTo(low) > 0 && number.compareTo(high) < 0;
    }

    private @Nullable Boolean inForce(Act act, ArticleNumber article) {
        return date == null ? null : history.on(date, act, article).inForce();
    }

    private Map<String, OfAct> byAct() {
        if (byAct == null) {
            byAct = new HashMap<>();
            for (Placed cited : all) {
                OfAct act = byAct.computeIfAbsent(cited.citation().act().key(), key -> new OfAct());
                act.hasFlattened |= cited.spelling() == Spelling.FLATTENED;
                act.hasDashed |=
                        cited.spelling() == Spelling.OTHER && cited.number().inserted() > 0;
                if (cited.spelling() == Spelling.RAISED) {
                    act.raised.add(cited.number());
                } else if (cited.number().inserted() == 0 && !isAmbiguous(cited)) {
                    act.certain.add(cited.number().base());
                }
            }
            byAct.values()
                    .forEach(act ->
                            act.raised.forEach(raised -> act.certain.remove(10 * raised.base() + raised.inserted())));
        }
        return byAct;
    }

    private static boolean isAmbiguous(Placed cited) {
        ArticleNumber split = split(cited.number());
        return cited.spelling() == Spelling.PLAIN
                && split != null
                && cited.citation().act().numbering().lists(split);
    }

    /** The inserted article whose last digit lost its place. */
    private static @Nullable ArticleNumber split(ArticleNumber number) {
        int last = number.base() % 10;
        return number.inserted() > 0 || last == 0 || last == number.base()
                ? null
                : new ArticleNumber(number.base() / 10, last);
    }
}
