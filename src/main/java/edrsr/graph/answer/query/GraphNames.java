package edrsr.graph.answer.query;

import static edrsr.graph.base.error.BadInputException.require;

import edrsr.graph.authority.AuthorityFinder;
import edrsr.graph.authority.source.BylawCards;
import edrsr.graph.base.console.NearestNames;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.extract.SourceName;
import edrsr.graph.graph.naming.SourceKeys;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.register.CodeNames;
import edrsr.graph.register.RegisterLinks;
import edrsr.graph.store.Graph;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;

/** Finds cases, sources, courts, regions and domains in the graph by what people write. A name that means nothing is an error. */
public record GraphNames(Graph graph, Catalog catalog, Consumer<String> told) {
    /** For a case that the graph lacks, or a day that it has no ruling of. */
    public static final class UnknownCase extends BadInputException {
        private static final long serialVersionUID = 1;

        UnknownCase(String lack, String nearest) {
            super(lack + " That does not tell whether such a ruling exists, or stands." + nearest);
        }
    }

    private record Key(String key) {}

    /** Its code. */
    public Object court(String given) {
        return among("court", given, "workbench/court-names", " Its decisions have no court_code.");
    }

    public String region(String given) {
        return among(
                        "region",
                        given,
                        "workbench/region-names",
                        " Give the open data's courts.csv with --metadata, or edrsr_courts in PostgreSQL, and run «update».")
                .toString();
    }

    /** The register's code. */
    public int instance(String given) {
        int code = CodeNames.instanceOf(given);
        require(
                graph.one("workbench/has-instances", Map.of(), Boolean.class),
                "No court of this graph has an instance. Give the open data's courts.csv with --metadata, or edrsr_courts in PostgreSQL, and run «update».");
        return code;
    }

    Object domain(String given) {
        return among("domain", given, "workbench/domain-names", " «analyze» finds them.");
    }

    long decision(String given) {
        long docId = RegisterLinks.requireId(given);
        require(
                graph.one("workbench/has-decision", Map.of("docId", docId), Boolean.class),
                "This corpus has no decision " + docId + ".");
        return docId;
    }

    /** Its key. */
    String source(String given) {
        Optional<String> byKey = sourceWithKey(given.strip());
        if (byKey.isPresent()) {
            return byKey.get();
        }
        List<NearestNames.Named> printed =
                graph.list("workbench/source-names", Map.of("name", given.strip()), NearestNames.Named.class);
        Optional<String> cited = printed.isEmpty() ? sourceCitedAs(given) : Optional.empty();
        return cited.orElseGet(() -> NearestNames.one(
                        "source",
                        given,
                        printed.isEmpty()
                                ? graph.list("workbench/source-names", Map.of("name", ""), NearestNames.Named.class)
                                : printed,
                        told)
                .toString());
    }

    /** @param day empty for any */
    void requireCase(String number, String day) {
        List<String> days = graph.list("workbench/case-days", Map.of("case", number), String.class);
        if (days.isEmpty()) {
            List<String> beginnings = List.of(
                    StringUtils.substringBeforeLast(number, "/"), StringUtils.substringBefore(number, "/") + "/");
            throw new UnknownCase(
                    "This corpus knows nothing of the case «" + number + "».",
                    NearestNames.inWords(
                            number,
                            graph.list("workbench/near-cases", Map.of("beginnings", beginnings), String.class)));
        }
        List<String> known = days.stream().filter(one -> !one.isEmpty()).toList();
        if (!day.isEmpty() && !known.isEmpty() && !known.contains(day)) {
            throw new UnknownCase(
                    "This corpus knows no ruling of " + day + " in the case " + number + ".",
                    NearestNames.inWords(day, known));
        }
    }

    private Optional<String> sourceWithKey(String key) {
        return graph.list("workbench/source", Map.of("key", key), Key.class).stream()
                .findFirst()
                .map(Key::key);
    }

    /** As a decision would cite it: «п. 2.5 Правил, затверджених постановою КМУ від 10.10.2001 № 1306». */
    private Optional<String> sourceCitedAs(String given) {
        List<SourceName> names = new AuthorityFinder(catalog)
                .find(given, null, null).sources().stream()
                        .flatMap(one -> SourceName.of(one).stream())
                        .toList();
        if (names.isEmpty()) {
            return Optional.empty();
        }
        SourceName name = names.get(names.size() - 1);
        String point = name.point();
        Optional<String> whole = name.act() != null
                ? Optional.of(name.act().key())
                : sourceWithKey(new SourceKeys(new BylawCards(catalog)).of(point == null ? name : name.whole()));
        return point == null
                ? whole
                : whole.flatMap(key ->
                        sourceWithKey(SourceKeys.ofProvision(key, name.act() == null ? null : name.other(), point)));
    }

    private Object among(String what, String given, String query, String ifNone) {
        List<NearestNames.Named> things = graph.list(query, Map.of(), NearestNames.Named.class);
        require(!things.isEmpty(), "This graph has no " + what + " at all." + ifNone);
        return NearestNames.one(what, given, things, told);
    }
}
