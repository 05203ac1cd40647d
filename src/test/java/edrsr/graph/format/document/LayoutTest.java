package edrsr.graph.format.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Cli;
import edrsr.graph.Shared;
import edrsr.graph.citation.Citation;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.format.input.Encodings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.collections4.CollectionUtils;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Documents whose layout is not their order of reading. */
class LayoutTest {
    private static final String FIVE = "ЦК 625, ЦПК 12, ЦПК 81, ЦПК 263, ЦК 9999";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1, false", "2, false", "2, true"})
    void aPrintedDecisionGivesTheCitationsOfItsText(int columns, boolean isDrawnAcross) throws IOException {
        CitationFinder finder = CitationFinder.standard();
        int all = 0;
        List<String> lost = new ArrayList<>();
        List<String> invented = new ArrayList<>();
        for (JsonNode decision : Shared.decisions()) {
            String text = decision.get("full_text").asText();
            Document printed = PdfText.of(new PrintedPdf(columns, isDrawnAcross).of(text));
            List<String> plain = articles(finder, text);
            List<String> read = articles(finder, printed.text());
            all += plain.size();
            CollectionUtils.subtract(plain, read).forEach(key -> lost.add(decision.get("doc_id") + " " + key));
            read.stream()
                    .filter(key -> plain.stream().noneMatch(known -> act(known).equals(act(key))))
                    .forEach(invented::add);
        }

        assertThat(all).isGreaterThan(1000);
        assertThat(lost).hasSizeLessThanOrEqualTo(all / 100);
        assertThat(invented).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "running-foot.pdf | " + FIVE,
                "line-numbers.pdf | " + FIVE,
                "leading-bytes.pdf | " + FIVE,
                "table-cells.pdf | ЦК 549, ЦПК 141",
                "form-field.pdf | ЦК 9999",
                "noteref.docx | ЦК 625",
                "symbol-dash.docx | ЦПК 12, ЦПК 13, ЦПК 14, КАС 1, КАС 2, КАС 3, КАС 4, КАС 5",
                "delpara.docx | ЦК 625",
                "footref-samerun.docx | ЦК 625, ЦК 526",
                "nestcell.rtf | ЦК 625, ЦК 526",
                "hidden-paragraph-style.docx | ЦК 625",
                "hidden-section.odt | ЦК 625",
                "superscript.xlsx | ЦК 625, ЦК 96-1"
            })
    void checksWhatAReaderSees(String name, String articles) {
        Cli checked = Cli.run("check", Shared.file("faults/documents/" + name), "--no-corpus", "--format", "json");
        assertThat(checked.json()
                        .valueStream()
                        .filter(row -> !row.hasNonNull("part"))
                        .map(row -> row.get("citation").asText().replaceAll(" \\(\\d+\\)", "")))
                .containsExactlyInAnyOrder(articles.split(", "));
        assertThat(checked.status()).isEqualTo(articles.contains("9999") ? 1 : 0);
    }

    @Test
    void aWatermarkHidesNothing() {
        assertThat(Cli.ok("cite", Shared.file("faults/documents/watermark-diagonal.pdf"))
                        .jsonLines())
                .filteredOn(line -> line.get("key").asText().equals("ЦК@2003:625"))
                .hasSize(6);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\\rtf1 ст. 625{\\field{\\*\\fldinst NOTEREF _Ref1 \\\\f}{\\fldrslt{\\super 1}}} ЦК}",
                "<?xml version='1.0'?><office:document xmlns:office='urn:oasis:names:tc:opendocument:xmlns:office:1.0' xmlns:text='urn:oasis:names:tc:opendocument:xmlns:text:1.0' office:mimetype='application/vnd.oasis.opendocument.text'><office:body><office:text><text:p>ст. 625<text:note-ref>1</text:note-ref> ЦК</text:p></office:text></office:body></office:document>"
            })
    void aRepeatedMarkOfAFootnoteIsNoPartOfANumber(String markup) throws IOException {
        Path file = Files.write(
                folder.resolve("draft"), markup.getBytes(markup.startsWith("{") ? Encodings.WINDOWS_1251 : UTF_8));
        assertThat(Cli.ok("cite", file).jsonLines())
                .extracting(line -> line.get("key").asText())
                .containsExactly("ЦК@2003:625");
    }

    /** The article could go on beside it or below it. */
    @Test
    void doesNotPassCellsWhoseOrderIsInDoubt() throws IOException {
        try (PDDocument pdf = new PDDocument()) {
            PDType0Font font = PrintedPdf.font(pdf);
            pdf.addPage(new PDPage());
            try (PDPageContentStream content = new PDPageContentStream(pdf, pdf.getPage(0))) {
                PrintedPdf.draw(content, font, 50, 700, "за ст. 141");
                PrintedPdf.draw(content, font, 300, 700, "ЦК України");
                PrintedPdf.draw(content, font, 50, 687, "ЦПК України");
                PrintedPdf.draw(content, font, 300, 687, "та звичаї");
            }
            pdf.save(folder.resolve("cells.pdf").toFile());
        }
        Cli.run("check", folder.resolve("cells.pdf"), "--no-corpus").failed(2, "page 1", "in which order");
    }

    private static List<String> articles(CitationFinder finder, String text) {
        return finder.find(text, LocalDate.of(2024, 1, 1)).citations().stream()
                .flatMap(found -> found instanceof Citation.OfArticle article
                        ? Stream.of(article.act().keyOf(article.article()))
                        : Stream.empty())
                .toList();
    }

    private static String act(String key) {
        return key.substring(0, key.lastIndexOf(':'));
    }
}
