package edrsr.graph.cli;

import static java.util.stream.Collectors.joining;

import edrsr.graph.bulk.Manifest;
import edrsr.graph.extract.Extraction;
import edrsr.graph.io.Figures;
import edrsr.graph.io.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An extraction's account, in lines. */
final class Summary {
    private Summary() {}

    static List<String> of(Manifest manifest, Workspace workspace) {
        List<String> lines = new ArrayList<>();
        lines.add("Read " + Figures.count(manifest.read()) + " = " + Figures.count(manifest.loaded()) + " loaded + "
                + Figures.count(manifest.duplicate()) + " duplicate + " + Figures.count(manifest.rejected())
                + " rejected."
                + (manifest.synthetic() > 0 ? " Synthetic: " + Figures.count(manifest.synthetic()) + "." : ""));
        Extraction.Rejected rejected = manifest.rejectedAs();
        add(
                lines,
                "Rejected",
                new TreeMap<>(Map.of(
                        "malformed",
                        rejected.malformed(),
                        "overload pages",
                        rejected.overloadPages(),
                        "without text",
                        rejected.withoutText())),
                "; see " + workspace.lists().resolve("rejects.csv"));
        add(lines, "Damaged texts", manifest.damage(), "");
        add(lines, "Citations", manifest.citations(), "");
        Manifest.Declined declined = manifest.declined();
        add(
                lines,
                "Left for review",
                new TreeMap<>(Map.of(
                        "impossible article numbers",
                        declined.impossibleArticles(),
                        "mentions with an unclear act",
                        declined.unclearActs(),
                        "laws that the catalog lacks",
                        declined.unknownLaws())),
                "; see " + workspace.lists());
        Map<String, Long> counts = manifest.counts();
        lines.add("Graph: " + Figures.count(counts.getOrDefault("Article", 0L), "article") + " of "
                + Figures.count(counts.getOrDefault("Act", 0L), "act") + ", "
                + Figures.count(counts.getOrDefault("Case", 0L), "case") + ", "
                + Figures.count(counts.getOrDefault("CITES", 0L)) + " CITES and "
                + Figures.count(counts.getOrDefault("CO_CITED", 0L)) + " CO_CITED.");
        return lines;
    }

    private static void add(List<String> lines, String heading, Map<String, Long> counts, String ending) {
        String parts = counts.entrySet().stream()
                .filter(count -> count.getValue() > 0)
                .map(count -> count.getKey().replace('_', ' ') + " " + Figures.count(count.getValue()))
                .collect(joining(", "));
        if (!parts.isEmpty()) {
            lines.add(heading + ": " + parts + ending + ".");
        }
    }
}
