package edrsr.graph.analysis;

import static java.util.Objects.requireNonNullElse;

import edrsr.graph.console.Console;
import edrsr.graph.console.Numbers;
import edrsr.graph.error.Shutdown;
import edrsr.graph.gds.Gds;
import edrsr.graph.neo4j.Graph;
import edrsr.graph.storage.Digest;
import edrsr.graph.storage.Installation;
import edrsr.graph.study.DomainNames;
import edrsr.graph.study.LeftOut;
import edrsr.graph.study.NotEnoughData;
import edrsr.graph.study.Results;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyContext;
import edrsr.graph.study.StudyOutcome;
import edrsr.graph.study.StudyParameters;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Runs studies on a graph. Each is saved as it ends, and one that fails does not stop the others. */
public record Analysis(
        Graph graph,
        Results results,
        StudyParameters parameters,
        DomainNames names,
        boolean writesGraph,
        Console console) {

    /** Returns the failures by the names of their studies. */
    public Map<String, RuntimeException> run(List<Study<?>> studies) throws IOException {
        Map<String, String> versions = new TreeMap<>(Map.of(
                "gds",
                graph.requireGds(),
                "neo4j",
                graph.one("admin/neo4j-version", Map.of(), String.class),
                "edrsr-graph",
                Installation.version()));
        Graph.Corpus corpus = graph.corpus();
        Map<String, RuntimeException> failures = new LinkedHashMap<>();
        Gds gds = new Gds(
                graph, Digest.of(results.folder(), System.getProperty("user.name")), Gds.heapOf(graph, console));
        try (StudyContext context = new StudyContext(graph, gds, parameters, names, writesGraph)) {
            for (Study<?> study : studies) {
                long began = System.nanoTime();
                Study.Result result = null;
                StudyOutcome.Status status = StudyOutcome.Status.DONE;
                List<String> findings;
                List<LeftOut> leftOut = List.of();
                context.begin();
                try {
                    result = study.run(context);
                    leftOut = context.leftOut();
                    findings = withCautions(result.findings(), leftOut, context.decisions());
                } catch (NotEnoughData e) {
                    status = StudyOutcome.Status.INSUFFICIENT_DATA;
                    findings = List.of(
                            context.decisions() == 0
                                    ? "There are no decisions to study."
                                    : String.valueOf(e.getMessage()));
                } catch (RuntimeException e) {
                    Shutdown.awaitIfBegun();
                    status = StudyOutcome.Status.FAILED;
                    findings = List.of(requireNonNullElse(e.getMessage(), e.toString()));
                    failures.put(study.name(), e);
                }
                results.save(
                        study,
                        new StudyOutcome(
                                study.name(),
                                status,
                                findings,
                                corpus,
                                versions,
                                context.parameters().toJson(),
                                leftOut),
                        result);
                console.print(study.name() + " ("
                        + (status == StudyOutcome.Status.DONE
                                ? Numbers.timeSince(began)
                                : status.label().replace('_', ' '))
                        + "): " + findings.get(0));
            }
        }
        return failures;
    }

    private static List<String> withCautions(List<String> findings, List<LeftOut> leftOut, long decisions) {
        List<String> all = new ArrayList<>(findings);
        if (decisions < StudyContext.ENOUGH_DECISIONS) {
            all.add("This rests on only " + Numbers.count(decisions, "decision")
                    + ", too few to tell a pattern from chance.");
        }
        if (!leftOut.isEmpty()) {
            all.add(LeftOut.sentence(leftOut));
        }
        return all;
    }
}
