package edrsr.graph.format.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Cli;
import edrsr.graph.Records;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.format.input.Encodings;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Drafts and decisions as documents. */
class DocumentTest {
    @TempDir
    Path folder;

    /** The draft has superscripts, a footnote after a number, hidden and deleted digits, a link, a table and a page's end. */
    @ParameterizedTest
    @ValueSource(strings = {"docx", "doc", "odt", "fodt", "rtf", "pdf"})
    void everyCommandReadsTheDraftWhateverItsName(String ending) throws IOException {
        List<String> expected = new ArrayList<>(List.of(
                "ЦПК@2004:175",
                "ЦК@2003:62",
                "ЦК@2003:257",
                "3674-VI:4",
                "КЗпП@1971:49-2",
                "КК@2001:212-1",
                "КУпАП@1984:173-2",
                "ЦК@2003:526",
                "Конституція:19"));
        // A PDF prints what was deleted, and nothing in it tells that from the rest.
        expected.removeIf(key -> ending.equals("pdf") && key.equals("ЦК@2003:526"));
        Path file = Files.copy(draft(ending), folder.resolve("7.txt"));

        assertThat(keys(file)).isEqualTo(expected);
        assertThat(Cli.run("check", file, "--no-corpus").out()).contains("ЦК (2003) 62 ", "КК (2001) 212-1");
        Cli.ok("extract", file, "-w", folder.resolve("w"));
        assertThat(Records.citations(folder.resolve("w")))
                .containsExactlyInAnyOrderElementsOf(
                        expected.stream().map(key -> "7 2016-03-14 " + key).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {\\rtf1\\ansicpg0 ст. 625 ЦК}                                       | ЦК@2003:625
            {\\rtf1\\ansicpg866\\deff1{\\fonttbl{\\f1\\fcharset204 A;}}ст. 625 ЦК}  | ЦК@2003:625
            {\\rtf1 суд}} ст. 625 ЦК                                           | ЦК@2003:625
            {\\rtf1 ст.\\u160\\~625 ЦК}                                          | ЦК@2003:625
            {\\rtf1\\uc2 ст.\\u160 ??625 ЦК}                                     | ЦК@2003:625
            {\\rtf1 ст. {\\deleted 5}6\\v 9\\v0 25 ЦК}                             | ЦК@2003:625
            {\\rtf1 ст. 96{\\up6 1} ЦК{\\*\\unheard ст. 5 ЦК}}                     | ЦК@2003:96-1
            <p>ст. 96<span style="vertical-align: super">1</span> ЦК</p>      | ЦК@2003:96-1
            <html><style>.a,.c1{vertical-align:super}</style><p>ст. 96<span class="c0 c1">1</span> ЦК | ЦК@2003:96-1
            <p>ст. 96<sup><a href="#ftnt1">1</a></sup> <del>КК</del> ЦК</p>    | ЦК@2003:96
            """)
    void readsMarkupAsItsReaderSeesIt(String markup, String key) throws IOException {
        Path file = Files.write(folder.resolve("1.doc"), markup.getBytes(Encodings.WINDOWS_1251));

        assertThat(keys(file)).containsExactly(key);
        Cli.ok("extract", file, "-w", folder.resolve("w"));
        assertThat(Records.citations(folder.resolve("w"))).containsExactly("1  " + key);
    }

    static Stream<Arguments> unreadable() throws IOException {
        List<Arguments> files = new ArrayList<>();
        for (String format : List.of("PNG", "JPEG", "GIF", "TIFF", "BMP")) {
            files.add(Arguments.of(format + " picture", bytes(out -> ImageIO.write(picture(), format, out))));
        }
        try (PDDocument scan = new PDDocument();
                PDDocument locked = Loader.loadPDF(draft("pdf").toFile());
                HSSFWorkbook old = new HSSFWorkbook();
                XWPFDocument empty = new XWPFDocument()) {
            addScan(scan);
            files.add(Arguments.of("PDF that cannot be read: it has no text layer", bytes(scan::save)));
            locked.protect(new StandardProtectionPolicy("a", "b", new AccessPermission()));
            files.add(Arguments.of("password", bytes(locked::save)));
            files.add(Arguments.of("Excel 97", bytes(old::write)));
            files.add(Arguments.of("no text", bytes(empty::write)));
        }
        byte[] noise = new byte[2000];
        new Random(1).nextBytes(noise);
        files.add(Arguments.of("binary file", noise));
        files.add(Arguments.of("RAR", "Rar!\u001a\u0007\0".getBytes(UTF_8)));
        files.add(Arguments.of("web archive", "From: <a>\r\nMIME-Version: 1.0\r\n\r\n=D1=81".getBytes(UTF_8)));
        files.add(Arguments.of("no text", " \n".getBytes(UTF_8)));
        files.add(Arguments.of("cut off", "{\\rtf1{\\b a".getBytes(UTF_8)));
        files.add(Arguments.of("cannot be read", Arrays.copyOf(Files.readAllBytes(draft("docx")), 3000)));
        files.add(Arguments.of("cannot be read", Arrays.copyOf(Files.readAllBytes(draft("doc")), 3000)));
        return files.stream();
    }

    @ParameterizedTest(name = "{index} {0}")
    @MethodSource("unreadable")
    void whatGivesNoTextIsAnErrorThatNamesIt(String cause, byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve("1.docx"), bytes);

        Cli.run("cite", file).failed(2, cause);
        Cli.run("check", file, "--no-corpus").failed(2, cause);
        Cli.run("extract", file, "-w", folder.resolve("w")).failed(2, cause);
    }

    @Test
    void saysThatAPageIsAScanAndStillChecksTheRest() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(draft("pdf").toFile())) {
            addScan(pdf);
            pdf.save(folder.resolve("d.pdf").toFile());
        }

        assertThat(Cli.run("check", folder.resolve("d.pdf"), "--no-corpus")
                        .failed(2, "page 3", "only in part")
                        .out())
                .contains("ЦК (2003) 257");
    }

    private static Path draft(String ending) {
        return Installation.file("src/test/resources/documents/draft." + ending);
    }

    private static List<String> keys(Path file) {
        return Cli.ok("cite", file).jsonLines().stream()
                .map(line -> line.get("key").asText())
                .toList();
    }

    private static byte[] bytes(Disk.Content content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        content.writeTo(out);
        return out.toByteArray();
    }

    private static BufferedImage picture() {
        return new BufferedImage(20, 20, BufferedImage.TYPE_INT_RGB);
    }

    private static void addScan(PDDocument pdf) throws IOException {
        PDPage page = new PDPage();
        pdf.addPage(page);
        try (PDPageContentStream content = new PDPageContentStream(pdf, page)) {
            content.drawImage(LosslessFactory.createFromImage(pdf, picture()), 0, 0, 600, 780);
        }
    }
}
