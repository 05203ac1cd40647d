package edrsr.graph.bench;

import edrsr.graph.Cli;
import edrsr.graph.Shared;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.format.input.Encodings;
import edrsr.graph.pipeline.CatalogFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The Rada's cards at their full number: the real laws of the shared list, and synthetic cards for the rest. */
final class RadaCardsSpeed {
    private static final int CARDS = 293_000;
    private static final int EVENTS = 660_000;

    private RadaCardsSpeed() {}

    static void run(Path folder) throws Exception {
        List<String> cards = new ArrayList<>();
        for (Map<String, String> law : Shared.table("legislation/laws.tsv")) {
            cards.add(String.join(
                    "\t",
                    Integer.toString(cards.size()),
                    law.get("rada_id"),
                    law.get("title"),
                    "5",
                    "1",
                    "1:" + law.get("adopted").replace("-", "") + ":" + law.get("number"),
                    "",
                    "18",
                    "20260101"));
        }
        while (cards.size() < CARDS) {
            cards.add(
                    "%1$d\t%1$d-2020-п\tПро затвердження синтетичного порядку надання допомоги № %1$d\t5\t2|25\t2:20200101:%1$d\t\t2\t20200101"
                            .formatted(cards.size()));
        }
        List<Path> files = List.of(
                Files.write(
                        folder.resolve("doc.txt"), String.join("\r\n", cards).getBytes(Encodings.WINDOWS_1251)),
                Files.write(
                        folder.resolve("doc-dates.txt"),
                        IntStream.range(0, EVENTS)
                                .mapToObj(i -> "20200101\t" + i / 2 + "-2020-п\t" + i % 2 + "\t")
                                .toList()));
        long began = System.nanoTime();
        CitationFinder withCards = CatalogFile.read(files, Cli.silent()).finder();
        System.out.println("Loading the cards and their days: " + Numbers.timeSince(began));
        List<String> texts = Shared.decisions().stream()
                .map(decision -> decision.get("full_text").asText())
                .toList();
        Function<CitationFinder, Callable<?>> scan = finder -> () -> texts.stream()
                .mapToInt(text ->
                        finder.find(text, LocalDate.of(2024, 3, 1)).citations().size())
                .sum();
        double[] seconds = Benchmarks.inTurns(3001, scan.apply(withCards), scan.apply(CitationFinder.standard()));
        Benchmarks.ratio("scanning with the Rada's cards / without", 1000 * seconds[0], 1000 * seconds[1], "ms");
    }
}
