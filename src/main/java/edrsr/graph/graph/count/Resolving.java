package edrsr.graph.graph.count;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import edrsr.graph.extract.CitedRuling;
import edrsr.graph.extract.Outcome;
import edrsr.graph.extract.Target;
import edrsr.graph.extract.Use;
import edrsr.graph.graph.naming.Naming;
import edrsr.graph.graph.naming.Ranks;
import edrsr.graph.register.ImpossibleDate;
import edrsr.graph.schema.TargetType;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Reference2ObjectOpenHashMap;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts ids in the place of the names in one shard's rows. For one thread. */
public final class Resolving {
    /** An id stands above so many bits of its mentions. */
    private static final int MENTION_BITS = 26;

    private record Ids(long article, long act) {}

    private final Naming naming;
    private final Ranks ranks;
    private final LocalDate today;
    private final Reference2ObjectOpenHashMap<Target, Ids> known = new Reference2ObjectOpenHashMap<>();
    private final LongArrayList articles = new LongArrayList();
    private final LongArrayList laws = new LongArrayList();
    private final LongArrayList sources = new LongArrayList();
    private final LongArrayList acts = new LongArrayList();

    /** The naming and the day are those under which the rows are, or were, counted. The ranks are always this extraction's. */
    public Resolving(Naming naming, Ranks ranks, LocalDate today) {
        this.naming = naming;
        this.ranks = ranks;
        this.today = today;
    }

    public Decision decision(int sign, Outcome.Row row) {
        long[] idOfTarget = new long[row.targets().length];
        for (int i = 0; i < row.targets().length; i++) {
            Target target = row.targets()[i];
            if (target.act() != null) {
                Ids ids = idsOf(target);
                idOfTarget[i] = ids.article;
                boolean isArticle = target.type().family() == TargetType.Family.ARTICLE;
                (isArticle ? articles : laws)
                        .add((isArticle ? ids.article : ids.act) << MENTION_BITS | row.mentions()[i]);
                if (!acts.contains(ids.act)) {
                    acts.add(ids.act);
                }
            }
        }
        row.cited()
                .sources()
                .forEach((name, mentions) -> sources.add(naming.sourceId(name) << MENTION_BITS | mentions));
        Decision.Cited cited = drain(articles);
        long[] own = acts.toLongArray();
        acts.clear();
        return new Decision(
                sign,
                row,
                faultOf(row) == null ? row.metadata() : row.metadata().undated(),
                cited,
                usages(row, idOfTarget, cited.ids()),
                drain(laws),
                drain(sources),
                own,
                ranksOf(cited.ids()),
                withCases(row.cited().rulings()));
    }

    @Nullable
    ImpossibleDate faultOf(Outcome.Row row) {
        return ImpossibleDate.of(row.metadata(), today);
    }

    long id(Target named) {
        return naming.id(named.label());
    }

    private Ids idsOf(Target target) {
        Ids ids = known.get(target);
        if (ids == null) {
            ids = new Ids(naming.articleId(target), naming.actId(requireNonNull(target.act())));
            known.put(target, ids);
        }
        return ids;
    }

    private @Nullable Usage[] usages(Outcome.Row row, long[] idOfTarget, long[] ids) {
        @Nullable Usage[] usages = new Usage[ids.length];
        for (Use use : row.uses()) {
            int place = Arrays.binarySearch(ids, idOfTarget[use.target()]);
            Usage usage = requireNonNullElseGet(usages[place], Usage::new);
            usage.add(use);
            usages[place] = usage;
        }
        return usages;
    }

    private int[] ranksOf(long[] ids) {
        int[] found = new int[ids.length];
        int count = 0;
        for (long id : ids) {
            found[count] = ranks.of(id);
            count += found[count] < 0 ? 0 : 1;
        }
        Arrays.sort(found, 0, count);
        return count == found.length ? found : Arrays.copyOf(found, count);
    }

    private List<CitedRuling> withCases(List<CitedRuling> rulings) {
        List<CitedRuling> found = rulings.isEmpty() ? rulings : new ArrayList<>(rulings.size());
        for (CitedRuling cited : rulings) {
            String number =
                    cited.caseNumber() != null ? cited.caseNumber() : naming.caseOf(requireNonNull(cited.registerId()));
            if (number != null) {
                found.add(cited.caseNumber() != null ? cited : cited.inCase(number));
            }
        }
        return found;
    }

    /** Each id once, since two spellings may have become one. */
    private static Decision.Cited drain(LongArrayList packed) {
        if (packed.isEmpty()) {
            return Decision.Cited.NONE;
        }
        Arrays.sort(packed.elements(), 0, packed.size());
        long[] ids = new long[packed.size()];
        int[] mentions = new int[ids.length];
        int count = 0;
        for (int i = 0; i < ids.length; i++) {
            long id = packed.getLong(i) >>> MENTION_BITS;
            count += count > 0 && ids[count - 1] == id ? 0 : 1;
            ids[count - 1] = id;
            mentions[count - 1] += (int) (packed.getLong(i) - (id << MENTION_BITS));
        }
        packed.clear();
        return count == ids.length
                ? new Decision.Cited(ids, mentions)
                : new Decision.Cited(Arrays.copyOf(ids, count), Arrays.copyOf(mentions, count));
    }
}
