package edrsr.graph.legislation;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * When articles were inserted, excluded and voided. It follows an article's number and not its content. Immutable, and
 * not part of the library's API.
 *
 * <p>The resource {@code article-lives.tsv} has a row for each change, with all the articles that it touched. Its day is
 * a date, «A..B» for some day of that span, or «A..» for a law that was adopted on A. A row {@code recorded} gives the
 * span within which an act's editions were compared, so that no insertion or exclusion there is missing. A row
 * {@code spared} has the articles that outlived the repeal of their act, in whole or in part. A row {@code ending} gives the span within which an act ended, where sources disagree.
 */
public final class ArticleHistory {
    /** The day on which the catalog's lists of articles were taken from the Rada's database. */
    public static final LocalDate LISTED_ON = LocalDate.of(2026, 2, 28);

    private static final String ENDING = "ending";

    /** An article on one day.
     *
     * @param inForce null where the record does not settle it
     * @param cause why it is not in force, or why that is not known
     * @param caveat what the record lacks that could change the answer
     */
    public record Standing(
            @Nullable Boolean inForce,
            @Nullable String cause,
            @Nullable String caveat) {}

    private record Span(LocalDate first, LocalDate last) {}

    /** By the key of the article, earliest first. */
    private final Map<String, List<ArticleChange>> changes;

    private final Map<String, Span> recorded;

    private final Set<String> spared;

    private ArticleHistory(Map<String, List<ArticleChange>> changes, Map<String, Span> recorded, Set<String> spared) {
        this.spared = spared;
        this.changes = changes;
        this.recorded = recorded;
    }

    /** The history that a catalog has. */
    public static ArticleHistory of(Catalog catalog) {
        return catalog.history();
    }

    static ArticleHistory standard() {
        Map<String, List<ArticleChange>> changes = new HashMap<>();
        Map<String, Span> recorded = new HashMap<>();
        Set<String> spared = new HashSet<>();
        for (CatalogRow row : CatalogRow.resource("article-lives.tsv")) {
            String[] days = row.value("day").split("\\.\\.", -1);
            LocalDate first = LocalDate.parse(days[0]);
            String last = days[days.length - 1];
            if (row.value("change").equals("recorded") || row.value("change").equals(ENDING)) {
                recorded.put(
                        row.value("act") + (row.value("change").equals(ENDING) ? ENDING : ""),
                        new Span(first, LocalDate.parse(last)));
                continue;
            }
            List<String> articles = Stream.of(row.value("articles").split(" ", -1))
                    .map(article -> row.value("act") + ":" + article)
                    .toList();
            if (row.value("change").equals("spared")) {
                spared.addAll(articles);
                continue;
            }
            ArticleChange.Kind kind =
                    ArticleChange.Kind.valueOf(row.value("change").toUpperCase(Locale.ROOT));
            ArticleChange change = last.isEmpty()
                    ? ArticleChange.byLawAdoptedOn(kind, first, row.value("cause"))
                    : new ArticleChange(kind, first, LocalDate.parse(last), row.value("cause"));
            articles.forEach(article -> add(changes, article, change));
        }
        return new ArticleHistory(changes, recorded, spared);
    }

    /** This history with more changes, each under the key of its article. */
    ArticleHistory with(List<Map.Entry<String, ArticleChange>> more) {
        Map<String, List<ArticleChange>> all = new HashMap<>(changes);
        more.forEach(change -> add(all, change.getKey(), change.getValue()));
        return new ArticleHistory(all, recorded, spared);
    }

    /** All that it holds, in a fixed order. */
    @Override
    public String toString() {
        return List.of(new TreeMap<>(changes), new TreeMap<>(recorded), new TreeSet<>(spared))
                .toString();
    }

    /** Earliest first. */
    public List<ArticleChange> changes(Act act, ArticleNumber article) {
        return changes.getOrDefault(act.keyOf(article), List.of());
    }

    /** Whether the repeal of its act left some of an article in force. */
    public boolean wasSpared(Act act, ArticleNumber article) {
        return spared.contains(act.keyOf(article));
    }

    /** Whether the articles that outlived an act are on record. */
    public boolean hasSpared(Act act) {
        return spared.stream().anyMatch(article -> article.startsWith(act.key() + ":"));
    }

    /** The first day on which an act may have ended, if that is before the day that the catalog gives. */
    public Optional<LocalDate> earliestEnd(Act act) {
        return Optional.ofNullable(recorded.get(act.key() + ENDING)).map(Span::first);
    }

    /** Whether an article is in force on a day on which its act is. */
    public Standing on(LocalDate day, Act act, ArticleNumber article) {
        List<ArticleChange> life = changes(act, article);
        if (article.inserted() > 0
                && day.isBefore(LISTED_ON)
                && life.stream().noneMatch(ArticleHistory::inserts)
                && !mayPrecedeRecord(day, act)
                && life.stream().allMatch(change -> day.isBefore(change.earliest()))) {
            return new Standing(null, "the day of its insertion is not on record", null);
        }
        Boolean inForce = life.isEmpty() || !inserts(life.get(0));
        String cause = inForce ? null : "not yet in force: " + life.get(0).describe();
        for (ArticleChange change : life) {
            if (!day.isBefore(change.earliest()) && !Objects.equals(inForce, inserts(change))) {
                boolean isCertain = !day.isBefore(change.latest());
                inForce = isCertain ? inserts(change) : null;
                cause = isCertain ? change.describe() : change.describe() + ", and the exact day is not on record";
            }
        }
        return Boolean.TRUE.equals(inForce)
                ? new Standing(true, null, caveat(day, act))
                : new Standing(inForce, cause, null);
    }

    /** An inserted article with no insertion on record may be older than the record, unless that begins with the act itself. */
    private boolean mayPrecedeRecord(LocalDate day, Act act) {
        Span span = recorded.get(act.key());
        return span != null
                && !span.first().equals(act.adopted())
                && !day.isBefore(span.first())
                && !day.isAfter(span.last());
    }

    private @Nullable String caveat(LocalDate day, Act act) {
        Span span = recorded.get(act.key());
        if (span == null) {
            return "no whole record of this act's articles";
        }
        return day.isAfter(span.last())
                ? "the record ends on " + span.last()
                : day.isBefore(span.first()) ? "the record begins on " + span.first() : null;
    }

    private static boolean inserts(ArticleChange change) {
        return change.kind() == ArticleChange.Kind.INSERTED;
    }

    /** A change that is known more closely takes the place of a vaguer record of it. */
    private static void add(Map<String, List<ArticleChange>> changes, String article, ArticleChange change) {
        List<ArticleChange> known = changes.getOrDefault(article, List.of());
        if (known.stream().noneMatch(other -> refines(other, change))) {
            changes.put(
                    article,
                    Stream.concat(known.stream().filter(other -> !refines(change, other)), Stream.of(change))
                            .sorted(Comparator.comparing(ArticleChange::earliest))
                            .toList());
        }
    }

    private static boolean refines(ArticleChange close, ArticleChange vague) {
        return close.kind() == vague.kind()
                && !close.earliest().isBefore(vague.earliest())
                && !close.latest().isAfter(vague.latest());
    }
}
