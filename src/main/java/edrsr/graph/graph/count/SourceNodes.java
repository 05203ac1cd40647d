package edrsr.graph.graph.count;

import static edrsr.graph.schema.Schema.PROVISION_OF;
import static edrsr.graph.schema.Schema.PROVISION_OF_ACT;
import static edrsr.graph.schema.Schema.SOURCE;
import static java.util.Objects.requireNonNull;

import edrsr.graph.authority.source.EchrNames;
import edrsr.graph.authority.source.Titles;
import edrsr.graph.extract.SourceName;
import edrsr.graph.format.output.Table;
import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.graph.naming.JoinedSources;
import edrsr.graph.graph.naming.Naming;
import edrsr.graph.graph.naming.SourceCaptions;
import edrsr.graph.graph.naming.SourceKeys;
import edrsr.graph.graph.stored.CountsFolder;
import edrsr.graph.graph.stored.LatestDecisions;
import edrsr.graph.graph.stored.Tally;
import edrsr.graph.legislation.BylawCard;
import edrsr.graph.legislation.RadaCards;
import edrsr.graph.schema.SourceType;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Counts by-laws, provisions and the decisions of other courts. */
public final class SourceNodes {
    /** In characters, how much of a node's other keys is kept, the commonest first. */
    private static final int OTHER_KEYS = 3000;

    /** A row of {@code joined-sources.csv}. */
    record Spelled(String key, String name, String spelling, long decisions) {}

    private enum Count {
        DECISIONS
    }

    private final Tally<Count> tally;
    private final JoinedSources sources;
    private final SourceKeys keys;
    private final Naming naming;

    public SourceNodes(CountsFolder folder, JoinedSources sources, Naming naming) throws IOException {
        this.tally = new Tally<>("sources", folder);
        this.sources = sources;
        this.keys = sources.keys;
        this.naming = naming;
    }

    public void add(Decision decision) {
        for (long id : decision.sources().ids()) {
            tally.of(id)
                    .add(Count.DECISIONS, decision.sign())
                    .list(decision.sign(), decision.day(), decision.row().docId());
        }
    }

    /** Writes those that a loaded decision cites, and lists what was joined. Returns the acts that have a provision. */
    public LongSet write(CsvFiles files, Path lists) throws IOException {
        tally.store();
        CsvLines lines = new CsvLines(SOURCE);
        CsvLines ofBylaw = new CsvLines(PROVISION_OF);
        CsvLines ofAct = new CsvLines(PROVISION_OF_ACT);
        LongSet acts = new LongOpenHashSet();
        List<Spelled> joined = new ArrayList<>();
        sources.byKey.forEach((key, node) -> {
            long id = naming.id(key);
            Tally.Counts<Count> counts = tally.counts(id);
            long citedBy = counts.sum(Count.DECISIONS);
            if (citedBy == 0) {
                return;
            }
            SourceName name = commonest(node);
            // A source that few cite needs no list: its relationships are as quick to read.
            lines.set(SOURCE.id, id)
                    .set(SOURCE.citedBy, citedBy)
                    .set(SOURCE.latest, citedBy > LatestDecisions.KEPT ? counts.latest(citedBy) : LongList.of());
            describe(key, node, name, lines, joined);
            if (node.bylaw != null) {
                ofBylaw.between(PROVISION_OF, id, naming.id(node.bylaw.key)).end();
            } else if (name.act() != null) {
                acts.add(naming.actId(name.act()));
                ofAct.between(PROVISION_OF_ACT, id, naming.actId(name.act())).end();
            }
        });
        files.append(lines);
        files.append(ofBylaw);
        files.append(ofAct);
        Table.of(Spelled.class, joined).save(lists.resolve("joined-sources.csv"));
        return acts;
    }

    private void describe(String key, JoinedSources.Joined node, SourceName name, CsvLines line, List<Spelled> joined) {
        String caption = node.bylaw != null
                ? SourceCaptions.of(commonest(node.bylaw)) + ", п. " + name.point()
                : SourceCaptions.of(name);
        line.set(SOURCE.key, key)
                .set(SOURCE.name, caption)
                .set(SOURCE.type, name.type().label())
                .set(SOURCE.typeLabel, name.type().nodeLabel());
        if (name.point() != null) {
            line.set(SOURCE.point, name.point())
                    .set(SOURCE.section, node.bylaw == null ? name.other() : null)
                    .end();
            return;
        }
        Map<String, Long> others = new TreeMap<>();
        node.spellings.forEach((spelling, weight) -> others.merge(keys.of(spelling), weight, Long::sum));
        others.remove(key);
        StringJoiner otherKeys = new StringJoiner("|", "|", "|").setEmptyValue("");
        others.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .forEach(other -> {
                    joined.add(new Spelled(key, caption, other.getKey(), other.getValue()));
                    if (otherKeys.length() + other.getKey().length() < OTHER_KEYS) {
                        otherKeys.add(other.getKey());
                    }
                });
        BylawCard card = cardOf(node);
        boolean isCase = name.type() == SourceType.ECHR_CASE;
        line.set(SOURCE.issuer, name.issuer())
                .set(isCase ? SOURCE.application : SOURCE.number, name.number())
                .set(SOURCE.date, name.date())
                .set(SOURCE.title, isCase ? name.other() : name.title())
                .set(SOURCE.radaId, card == null ? null : card.radaId())
                .set(
                        SOURCE.status,
                        card == null || card.status() == RadaCards.Status.NOT_SET
                                ? null
                                : card.status().label())
                .set(SOURCE.otherKeys, otherKeys.toString())
                .end();
    }

    private @Nullable BylawCard cardOf(JoinedSources.Joined node) {
        return node.spellings.keySet().stream()
                .flatMap(name -> keys.card(name).stream())
                .min(Comparator.comparing(BylawCard::radaId))
                .orElse(null);
    }

    /** Each field as the card has it, or else as most decisions do. */
    private SourceName commonest(JoinedSources.Joined node) {
        SourceName any = node.spellings.keySet().iterator().next();
        BylawCard card = cardOf(node);
        if (any.type() == SourceType.ECHR_CASE) {
            // Its Ukrainian name if any text gives one, with the Latin one beside it.
            String ukrainian = commonest(node, name -> isLatin(name) ? null : name.title());
            String latin = commonest(node, name -> isLatin(name) ? name.title() : name.other());
            return new SourceName(
                    any.type(),
                    null,
                    commonest(node, SourceName::number),
                    null,
                    ukrainian != null ? ukrainian : latin,
                    latin,
                    null,
                    null);
        }
        return new SourceName(
                any.type(),
                card != null ? card.issuer() : commonest(node, SourceName::issuer),
                card != null ? card.number() : commonest(node, SourceName::number),
                card != null ? card.date() : commonest(node, SourceName::date),
                card != null ? Titles.ofInstrument(card.title()) : commonest(node, SourceName::title),
                commonest(node, SourceName::other),
                commonest(node, SourceName::act),
                any.point());
    }

    private static <T> @Nullable T commonest(JoinedSources.Joined node, Function<SourceName, @Nullable T> field) {
        Map<T, Long> votes = new HashMap<>();
        node.spellings.forEach((name, weight) -> {
            T value = field.apply(name);
            if (value != null) {
                votes.merge(value, weight, Long::sum);
            }
        });
        return votes.entrySet().stream()
                .max(Map.Entry.<T, Long>comparingByValue()
                        .thenComparing(vote -> vote.getKey().toString()))
                .map(Map.Entry::getKey)
                .orElse(null);
    }

    private static boolean isLatin(SourceName name) {
        return EchrNames.isLatin(requireNonNull(name.title()));
    }
}
