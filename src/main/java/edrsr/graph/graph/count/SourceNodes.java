package edrsr.graph.graph.count;

import static edrsr.graph.schema.Schema.PROVISION_OF;
import static edrsr.graph.schema.Schema.PROVISION_OF_ACT;
import static edrsr.graph.schema.Schema.SOURCE;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import edrsr.graph.authority.source.BylawCards;
import edrsr.graph.authority.source.EchrNames;
import edrsr.graph.authority.source.Titles;
import edrsr.graph.extract.SourceName;
import edrsr.graph.format.output.Table;
import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.graph.naming.CitedLegislation;
import edrsr.graph.graph.naming.SourceCaptions;
import edrsr.graph.graph.naming.SourceJoining;
import edrsr.graph.graph.naming.SourceKeys;
import edrsr.graph.legislation.BylawCard;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.legislation.RadaCards;
import edrsr.graph.schema.SourceType;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Numbers and counts by-laws, provisions and the decisions of other courts. It holds every distinct spelling of them. */
public final class SourceNodes {
    /** In characters, how much of a node's other keys is kept, the commonest first. */
    private static final int OTHER_KEYS = 3000;

    private static final class Node {
        final Map<SourceName, Long> spellings = new HashMap<>(2);
        int id;
        long citedBy;

        @Nullable
        LatestDecisions latest;

        @Nullable
        Node bylaw;
    }

    /** A row of {@code joined-sources.csv}. */
    record Joined(String key, String name, String spelling, long decisions) {}

    private final SourceKeys keys;
    private final Map<SourceName, Long> weights = new HashMap<>();
    private final NavigableMap<String, Node> byKey = new TreeMap<>();
    private final Map<SourceName, Node> byName = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();

    public SourceNodes(Catalog catalog) {
        this.keys = new SourceKeys(new BylawCards(catalog));
    }

    public void see(Map<SourceName, Integer> names) {
        names.forEach((name, rows) -> weights.merge(name, (long) rows, Long::sum));
    }

    /** After all names were seen, gives ids in the order of the keys. */
    public void settle(CitedLegislation legislation) {
        Map<SourceName, Long> wholes = new HashMap<>(weights);
        wholes.keySet().removeIf(name -> name.point() != null);
        SourceJoining joining = new SourceJoining(wholes, keys);
        Map<SourceName, String> keyOfWhole = new HashMap<>();
        wholes.keySet().forEach(name -> put(keyOfWhole.computeIfAbsent(name, joining::keyOf), name));
        Map<String, Map<String, Long>> sections = new HashMap<>();
        weights.forEach((name, weight) -> {
            if (name.act() != null && name.other() != null) {
                sections.computeIfAbsent(transitional(name, null, legislation), key -> new HashMap<>())
                        .merge(name.other(), weight, Long::sum);
            }
        });
        for (SourceName name : weights.keySet()) {
            if (name.type() == SourceType.BYLAW_POINT) {
                put(
                                        SourceKeys.ofProvision(
                                                requireNonNull(keyOfWhole.get(name.whole())),
                                                null,
                                                requireNonNull(name.point())),
                                        name)
                                .bylaw =
                        byName.get(name.whole());
            } else if (name.act() != null) {
                String section = name.other() != null
                        ? name.other()
                        : SourceJoining.winner(sections.get(transitional(name, null, legislation)));
                put(transitional(name, section, legislation), name);
            }
        }
        for (Node node : byKey.values()) {
            node.id = nodes.size();
            nodes.add(node);
        }
    }

    private static String transitional(SourceName name, @Nullable String section, CitedLegislation legislation) {
        return SourceKeys.ofProvision(
                legislation
                        .acts()
                        .get(legislation.actId(requireNonNull(name.act())))
                        .key(),
                section,
                requireNonNull(name.point()));
    }

    private Node put(String key, SourceName name) {
        Node node = byKey.computeIfAbsent(key, known -> new Node());
        node.spellings.put(name, weights.getOrDefault(name, 0L));
        byName.put(name, node);
        return node;
    }

    public int id(SourceName name) {
        return requireNonNull(byName.get(name)).id;
    }

    public void add(ShardBatch.Decision decision) {
        for (int id : decision.sources()) {
            Node node = nodes.get(id);
            node.citedBy++;
            // A source that few cite needs no list: its relationships are as quick to read.
            if (node.citedBy == 1
                    && node.spellings.values().stream()
                                    .mapToLong(Long::longValue)
                                    .sum()
                            > LatestDecisions.KEPT) {
                node.latest = new LatestDecisions();
            }
            if (node.latest != null) {
                node.latest.add(decision.day(), decision.row().docId());
            }
        }
    }

    /** Writes those that a loaded decision cites, and lists what was joined. Returns the acts that have a provision. */
    public BitSet write(CitedLegislation legislation, CsvFiles files, Path lists) throws IOException {
        CsvLines lines = new CsvLines(SOURCE);
        CsvLines ofBylaw = new CsvLines(PROVISION_OF);
        CsvLines ofAct = new CsvLines(PROVISION_OF_ACT);
        BitSet acts = new BitSet();
        List<Joined> joined = new ArrayList<>();
        byKey.forEach((key, node) -> {
            if (node.citedBy == 0) {
                return;
            }
            SourceName name = commonest(node);
            describe(key, node, name, lines, joined);
            if (node.bylaw != null) {
                ofBylaw.between(PROVISION_OF, node.id, node.bylaw.id).end();
            } else if (name.act() != null) {
                acts.set(legislation.actId(name.act()));
                ofAct.between(PROVISION_OF_ACT, node.id, legislation.actId(name.act()))
                        .end();
            }
        });
        files.append(lines);
        files.append(ofBylaw);
        files.append(ofAct);
        Table.of(Joined.class, joined).save(lists.resolve("joined-sources.csv"));
        return acts;
    }

    private void describe(String key, Node node, SourceName name, CsvLines line, List<Joined> joined) {
        String caption = node.bylaw != null
                ? SourceCaptions.of(commonest(node.bylaw)) + ", п. " + name.point()
                : SourceCaptions.of(name);
        line.set(SOURCE.id, node.id)
                .set(SOURCE.key, key)
                .set(SOURCE.name, caption)
                .set(SOURCE.type, name.type().label())
                .set(SOURCE.typeLabel, name.type().nodeLabel())
                .set(SOURCE.citedBy, node.citedBy)
                .set(
                        SOURCE.latest,
                        node.latest == null || node.citedBy <= LatestDecisions.KEPT
                                ? LongList.of()
                                : node.latest.docIds());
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
                    joined.add(new Joined(key, caption, other.getKey(), other.getValue()));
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

    private @Nullable BylawCard cardOf(Node node) {
        return node.spellings.keySet().stream()
                .flatMap(name -> keys.card(name).stream())
                .min(Comparator.comparing(BylawCard::radaId))
                .orElse(null);
    }

    /** Each field as the card has it, or else as most decisions do. */
    private SourceName commonest(Node node) {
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

    private static <T> @Nullable T commonest(Node node, Function<SourceName, @Nullable T> field) {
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
