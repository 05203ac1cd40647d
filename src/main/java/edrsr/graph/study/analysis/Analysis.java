package edrsr.graph.study.analysis;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import edrsr.graph.base.console.Console;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.Shutdown;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Digest;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.base.storage.Json;
import edrsr.graph.store.Graph;
import edrsr.graph.store.gds.Gds;
import edrsr.graph.study.DomainNames;
import edrsr.graph.study.LeftOut;
import edrsr.graph.study.NotEnoughData;
import edrsr.graph.study.Results;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyContext;
import edrsr.graph.study.StudyOutcome;
import edrsr.graph.study.StudyParameters;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Runs studies on a graph. Each is saved as it ends, and one that fails does not stop the others. */
public record Analysis(
        Graph graph,
        Results results,
        StudyParameters parameters,
        DomainNames names,
        boolean writesGraph,
        Console console) {

    /**
     * In nodes and relationships. The studies of a smaller graph mostly wait for their queries to be planned, so two run at
     * once. Those of a larger one use the cores themselves, and need the memory.
     */
    private static final long SMALL = 1_000_000;

    /** Returns the failures by the names of their studies. With a sweep, each value has a folder of its own. */
    public Map<String, RuntimeException> run(List<Study<?>> studies, @Nullable Sweep sweep) throws IOException {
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
        try (StudyContext context = new StudyContext(
                graph,
                gds,
                sweep == null
                        ? parameters
                        : parameters.with(sweep.option(), sweep.values().get(0)),
                names,
                writesGraph,
                console::note)) {
            if (sweep == null) {
                run(studies, context, results, corpus, versions).forEach(done -> done.tell(failures, ""));
                return failures;
            }
            Disk.delete(results.folder().resolve(Comparisons.RUNS));
            Map<String, List<Done>> byStudy = new LinkedHashMap<>();
            for (String value : sweep.values()) {
                console.print("With " + sweep.option() + " at " + value + ":");
                try (StudyContext own = context.with(parameters.with(sweep.option(), value))) {
                    for (Done done : run(
                            studies,
                            own,
                            new Results(results.folder().resolve(sweep.folderOf(value))),
                            corpus,
                            versions)) {
                        done.tell(failures, " at " + value);
                        byStudy.computeIfAbsent(done.study.name(), study -> new ArrayList<>())
                                .add(done);
                    }
                }
            }
            Comparisons.Found found = Comparisons.of(sweep, byStudy);
            results.save(
                    new Comparisons(),
                    new StudyOutcome(
                            Comparisons.NAME,
                            StudyOutcome.Status.DONE,
                            found.findings(),
                            corpus,
                            versions,
                            parameters.toJson(),
                            List.of()),
                    found);
            console.print(String.join(" ", found.findings()));
        }
        return failures;
    }

    private List<Done> run(
            List<Study<?>> studies,
            StudyContext context,
            Results into,
            Graph.Corpus corpus,
            Map<String, String> versions)
            throws IOException {
        List<Done> all = new ArrayList<>();
        long size = graph.counts().values().stream().mapToLong(Long::longValue).sum();
        new Workers(size < SMALL ? 2 : 1).map(studies, study -> run(study, context.begin()), done -> {
            ObjectNode values = context.parameters().toJson();
            values.setAll(Json.MAPPER.<ObjectNode>valueToTree(done.study.ownValues(context.parameters())));
            into.save(
                    done.study,
                    new StudyOutcome(
                            done.study.name(), done.status, done.findings, corpus, versions, values, done.leftOut),
                    done.result);
            all.add(done);
            console.print(done.study.name() + " ("
                    + (done.status == StudyOutcome.Status.DONE
                            ? Numbers.time(done.time)
                            : done.status.label().replace('_', ' '))
                    + "): " + done.findings.get(0));
        });
        return all;
    }

    record Done(
            Study<?> study,
            StudyOutcome.Status status,
            Study.@Nullable Result result,
            List<String> findings,
            List<LeftOut> leftOut,
            Duration time,
            @Nullable RuntimeException failure) {
        void tell(Map<String, RuntimeException> failures, String where) {
            if (failure != null) {
                failures.put(study.name() + where, failure);
            }
        }
    }

    /** A study with too little data clears what it wrote before, and one that fails leaves that as it is. */
    private static Done run(Study<?> study, StudyContext context) {
        long began = System.nanoTime();
        try {
            try {
                Study.Result result = study.run(context);
                context.commit();
                return new Done(
                        study,
                        StudyOutcome.Status.DONE,
                        result,
                        withCautions(result.findings(), context.leftOut(), context.decisions()),
                        context.leftOut(),
                        Duration.ofNanos(System.nanoTime() - began),
                        null);
            } catch (NotEnoughData e) {
                context.commit();
                return new Done(
                        study,
                        StudyOutcome.Status.INSUFFICIENT_DATA,
                        null,
                        List.of(
                                context.decisions() == 0
                                        ? "There are no decisions to study."
                                        : String.valueOf(e.getMessage())),
                        List.of(),
                        Duration.ZERO,
                        null);
            }
        } catch (RuntimeException e) {
            Shutdown.awaitIfBegun();
            return new Done(
                    study,
                    StudyOutcome.Status.FAILED,
                    null,
                    List.of(requireNonNullElse(e.getMessage(), e.toString())),
                    List.of(),
                    Duration.ZERO,
                    e);
        }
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
