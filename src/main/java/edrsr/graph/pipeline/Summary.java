package edrsr.graph.pipeline;

import static java.util.stream.Collectors.joining;

import edrsr.graph.answer.query.Library;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.extract.Extraction;
import edrsr.graph.graph.csv.Manifest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An extraction's account, in lines. */
final class Summary {
    private Summary() {}

    static List<String> of(Manifest manifest, Workspace workspace) {
        List<String> lines = new ArrayList<>();
        lines.add("Read " + Numbers.count(manifest.read()) + " = " + Numbers.count(manifest.loaded()) + " loaded + "
                + Numbers.count(manifest.duplicate()) + " duplicate + " + Numbers.count(manifest.rejected())
                + " rejected."
                + (manifest.synthetic() > 0 ? " Synthetic: " + Numbers.count(manifest.synthetic()) + "." : ""));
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
                        "impossible dates",
                        declined.impossibleDates(),
                        "laws joined from several spellings",
                        declined.joinedLaws(),
                        "laws that the catalog lacks",
                        declined.unknownLaws())),
                "; see " + workspace.lists());
        Map<String, Long> counts = manifest.counts();
        lines.add("Graph: " + Numbers.count(counts.getOrDefault("Article", 0L), "article") + " of "
                + Numbers.count(counts.getOrDefault("Act", 0L), "act") + ", "
                + Numbers.count(counts.getOrDefault("Case", 0L), "case") + ", "
                + Numbers.count(counts.getOrDefault("CITES", 0L)) + " CITES and "
                + Numbers.count(counts.getOrDefault("CO_CITED", 0L)) + " CO_CITED.");
        lines.add(citator(manifest.citator(), counts));
        return lines;
    }

    private static String citator(Manifest.@Nullable Citator found, Map<String, Long> counts) {
        if (found == null) {
            return "Precedents: none, since release 1.0.0 made this extraction. " + Library.WHAT_UPDATE_ADDS;
        }
        return "Precedents: " + Numbers.count(found.precedents(), "citation") + " of "
                + Numbers.count(counts.getOrDefault("Ruling", 0L), "ruling")
                + (found.precedents() == 0
                        ? ""
                        : ", " + Numbers.percent((double) found.linked() / found.precedents())
                                + " linked to their decision")
                + (found.ambiguous() == 0
                        ? ""
                        : " and " + Numbers.count(found.ambiguous()) + " not linked because several fit")
                + ". Appeals name " + Numbers.count(found.reviews(), "decision") + " below, "
                + Numbers.count(found.linkedReviews()) + " of them linked. "
                + "Other sources of law: " + Numbers.count(counts.getOrDefault("Source", 0L)) + "."
                + (found.strayLinks() == 0
                        ? ""
                        : " Links to decisions that the corpus lacks: " + Numbers.count(found.strayLinks()) + ".");
    }

    private static void add(List<String> lines, String heading, Map<String, Long> counts, String ending) {
        String parts = counts.entrySet().stream()
                .filter(count -> count.getValue() > 0)
                .map(count -> count.getKey().replace('_', ' ') + " " + Numbers.count(count.getValue()))
                .collect(joining(", "));
        if (!parts.isEmpty()) {
            lines.add(heading + ": " + parts + ending + ".");
        }
    }
}
