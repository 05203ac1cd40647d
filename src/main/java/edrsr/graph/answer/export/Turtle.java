package edrsr.graph.answer.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.legislation.RadaIds;
import edrsr.graph.store.Graph;
import edrsr.graph.study.Domain;
import edrsr.graph.study.DomainNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.XSD;
import org.eclipse.rdf4j.rio.RDFWriter;
import org.eclipse.rdf4j.rio.turtle.TurtleWriter;
import org.jspecify.annotations.Nullable;

/** Writes the ontology as OWL 2 DL in Turtle. IRIs are made of keys, so they are the same in every run and corpus. */
public final class Turtle {
    public static final String DEFAULT_BASE = "urn:edrsr-graph:";

    private record ActFacts(
            String key,
            String name,
            String title,
            @Nullable String number,
            @Nullable Integer edition,
            @Nullable String radaId) {}

    private record Tie(String key, long weight) {}

    private record Individual(
            String key,
            String name,
            String number,
            @Nullable String title,
            int domain,
            long citations,
            long decisions,
            @Nullable String firstCited,
            @Nullable String lastCited,
            ActFacts act,
            List<Tie> strongest) {}

    private final String base;
    private final RDFWriter out;
    private final Set<IRI> described = new HashSet<>();

    private Turtle(String base, RDFWriter out) {
        this.base = base;
        this.out = out;
    }

    /** Returns the domains, as they are named in the file. */
    public static List<Domain> write(Graph graph, DomainNames names, String base, Path file) throws IOException {
        if (!base.matches("[a-z][a-z0-9+.-]*:[^\\s<>\"{}|\\\\^`]*[/#:]")) {
            throw new BadInputException("--base " + base + " is not an IRI that ends in /, # or :.");
        }
        List<Individual> articles = graph.list("ontology/individuals", Map.of(), Individual.class);
        if (articles.isEmpty()) {
            throw new BadInputException("The graph has no domains. Run «analyze ontology» first.");
        }
        List<Domain> domains = names.applyTo(
                graph.list("ontology/domains", Map.of(), Domain.class),
                articles.stream().collect(toMap(Individual::key, Individual::domain)));
        List<Domain.Relation> relations = graph.list("ontology/relations", Map.of(), Domain.Relation.class);
        Graph.Corpus corpus = graph.corpus();
        Disk.write(file, stream -> {
            Turtle turtle = new Turtle(base, new TurtleWriter(stream));
            turtle.begin(corpus);
            domains.forEach(turtle::domain);
            relations.forEach(relation -> turtle.relation(
                    domains.get(relation.first() - 1), domains.get(relation.second() - 1), relation.weight()));
            articles.forEach(article -> turtle.article(article, domains.get(article.domain() - 1)));
            turtle.out.endRDF();
        });
        return domains;
    }

    private void begin(Graph.Corpus corpus) {
        out.startRDF();
        Stream.of(OWL.NS, RDFS.NS, XSD.NS)
                .forEach(namespace -> out.handleNamespace(namespace.getPrefix(), namespace.getName()));
        out.handleNamespace("", base);
        IRI ontology = term("ontology");
        labelled(
                ontology,
                OWL.ONTOLOGY,
                "Domains of Ukrainian law, by co-citation",
                "Галузі права України за співцитуванням");
        say(ontology, OWL.VERSIONINFO, Values.literal(corpus.digest()));
        say(
                ontology,
                RDFS.COMMENT,
                Values.literal(
                        (corpus.synthetic() > 0 ? "SYNTHETIC DATA. " : "") + "Derived from "
                                + Numbers.count(corpus.decisions(), "decision")
                                + ". Each article has its ten strongest co-citations.",
                        "en"));
        for (String line :
                Installation.resource(Turtle.class, "terms.tsv").lines().skip(1).toList()) {
            String[] cells = line.split("\t", -1);
            labelled(term(cells[0]), Values.iri(OWL.NAMESPACE, cells[1]), cells[3], cells[4]);
            if (!cells[2].isEmpty()) {
                say(
                        term(cells[0]),
                        RDFS.RANGE,
                        cells[1].equals("DatatypeProperty") ? Values.iri(XSD.NAMESPACE, cells[2]) : term(cells[2]));
            }
        }
    }

    private void domain(Domain domain) {
        labelled(iriOf(domain), OWL.CLASS, domain.name(), domain.nameUk());
        say(iriOf(domain), RDFS.SUBCLASSOF, term("Article"));
    }

    private void relation(Domain first, Domain second, long weight) {
        IRI relation = pair("relation", first.anchor(), second.anchor());
        individual(relation, term("DomainRelation"));
        say(relation, term("relates"), iriOf(first));
        say(relation, term("relates"), iriOf(second));
        say(relation, term("weight"), integer(weight));
    }

    private void article(Individual article, Domain domain) {
        IRI iri = named("article", article.key());
        ActFacts act = article.act();
        labelled(
                iri,
                OWL.NAMEDINDIVIDUAL,
                "Article " + article.number() + " of " + EnglishNames.of(act.name(), act.number(), act.edition()),
                article.name());
        say(iri, RDF.TYPE, iriOf(domain));
        say(iri, term("partOf"), named("act", act.key()));
        say(iri, term("number"), Values.literal(article.number()));
        say(iri, term("citations"), integer(article.citations()));
        say(iri, term("decisions"), integer(article.decisions()));
        Optional.ofNullable(article.title()).ifPresent(title -> say(iri, RDFS.COMMENT, Values.literal(title, "uk")));
        Optional.ofNullable(article.firstCited()).ifPresent(day -> say(iri, term("firstCited"), startOf(day)));
        Optional.ofNullable(article.lastCited()).ifPresent(day -> say(iri, term("lastCited"), startOf(day)));
        link(iri, act);
        if (described.add(named("act", act.key()))) {
            labelled(
                    named("act", act.key()),
                    OWL.NAMEDINDIVIDUAL,
                    EnglishNames.of(act.name(), act.number(), act.edition()),
                    act.title());
            say(named("act", act.key()), RDF.TYPE, term("Act"));
            link(named("act", act.key()), act);
        }
        for (Tie tie : article.strongest()) {
            IRI pair = pair("co-citation", article.key(), tie.key());
            if (described.add(pair)) {
                individual(pair, term("CoCitation"));
                say(pair, term("joins"), iri);
                say(pair, term("joins"), named("article", tie.key()));
                say(pair, term("weight"), integer(tie.weight()));
            }
        }
    }

    private void link(IRI subject, ActFacts act) {
        Optional.ofNullable(act.radaId()).ifPresent(id -> say(subject, RDFS.SEEALSO, Values.iri(RadaIds.page(id))));
    }

    private void individual(IRI subject, IRI type) {
        say(subject, RDF.TYPE, OWL.NAMEDINDIVIDUAL);
        say(subject, RDF.TYPE, type);
    }

    private void labelled(IRI subject, IRI type, String english, String ukrainian) {
        say(subject, RDF.TYPE, type);
        say(subject, RDFS.LABEL, Values.literal(english, "en"));
        say(subject, RDFS.LABEL, Values.literal(ukrainian, "uk"));
    }

    private void say(IRI subject, IRI predicate, Value object) {
        out.handleStatement(Values.getValueFactory().createStatement(subject, predicate, object));
    }

    private IRI iriOf(Domain domain) {
        return named("domain", domain.anchor());
    }

    private IRI pair(String kind, String one, String other) {
        return term(
                kind + "/" + Stream.of(one, other).sorted().map(Turtle::escaped).collect(joining("/")));
    }

    private IRI named(String kind, String key) {
        return term(kind + "/" + escaped(key));
    }

    private IRI term(String name) {
        return Values.iri(base + name);
    }

    private static Value integer(long value) {
        return Values.literal(Long.toString(value), XSD.INTEGER);
    }

    /** OWL 2 has no {@code xsd:date}. With a zone, any two values can be compared. */
    private static Value startOf(String day) {
        return Values.literal(day + "T00:00:00Z", XSD.DATETIME);
    }

    /** Cyrillic letters stay readable, as an IRI allows; whatever could end or part one is escaped. */
    private static String escaped(String key) {
        return key.codePoints()
                .mapToObj(c -> Character.isLetterOrDigit(c) || "@:-".indexOf(c) >= 0
                        ? Character.toString(c)
                        : c == ' '
                                ? "_"
                                : HexFormat.of()
                                        .withUpperCase()
                                        .withPrefix("%")
                                        .formatHex(Character.toString(c).getBytes(UTF_8)))
                .collect(joining());
    }
}
