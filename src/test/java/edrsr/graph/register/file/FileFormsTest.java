package edrsr.graph.register.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Cli;
import edrsr.graph.Records;
import edrsr.graph.Shared;
import edrsr.graph.base.console.Console;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.base.storage.Json;
import edrsr.graph.cli.Main;
import edrsr.graph.format.input.Encodings;
import edrsr.graph.schema.Schema;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveOutputStream;
import org.apache.commons.compress.archivers.ArchiveStreamFactory;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as they are really saved give the result of a clean one. */
class FileFormsTest {
    private static final Charset WINDOWS_1251 = Encodings.WINDOWS_1251;
    private static final List<String> EXPECTED = List.of("1 2016-12-31 ЦПК@2004:175", "2 2024-03-01 3674-VI:4");
    private static final String JSON = Records.line(1, "2016-12-31", "Суд, за\nст. 175 ЦПК")
            + Records.line(2, "2024-03-01", "ст. 4 Закону \"Про судовий збір\"");
    private static final String CSV =
            "doc_id,adjudication_date,full_text\n1,2016-12-31,\"Суд, за\nст. 175 ЦПК\"\n2,2024-03-01,\"ст. 4 Закону \"\"Про судовий збір\"\"\"\n";
    private static final String HASH = "0123456789abcdef0123456789abcdef";

    @TempDir
    Path folder;

    static Stream<Arguments> forms() throws IOException {
        List<Arguments> forms = new ArrayList<>();
        for (Map.Entry<String, String> clean :
                Map.of("d.jsonl", JSON, "d.csv", CSV).entrySet()) {
            String name = clean.getKey();
            String text = clean.getValue();
            Stream.of(UTF_8, WINDOWS_1251, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE)
                    .forEach(charset -> forms.add(Arguments.of(name, text.getBytes(charset))));
            Stream.of(
                            "\ufeff" + text,
                            text.replace("\n", "\r\n"),
                            text.replace("\n", "\r"),
                            text.strip(),
                            "\n" + text + "\n \n",
                            text.replace("doc_id", "ID")
                                    .replace("full_text", "Text")
                                    .replace("adjudication_date", "DATE"),
                            text.replace("2016-12-31", "31.12.2016"),
                            text.replace("2016-12-31", "31 грудня 2016 року")
                                    .replace("adjudication_date", "Дата ухвалення"),
                            text.replace("2016-12-31", "2016-12-30 22:00:00+00"))
                    .forEach(variant -> forms.add(Arguments.of(name, variant.getBytes(UTF_8))));
            for (String packing : List.of("gz", "zstd", "xz", "bzip2")) {
                forms.add(Arguments.of(name + "." + packing, packed(packing, text.getBytes(UTF_8))));
            }
            for (String archive : List.of("tar", "zip")) {
                forms.add(Arguments.of("all", archive(archive, name, text.getBytes(UTF_8))));
                forms.add(Arguments.of(
                        "all.gz", packed("gz", archive(archive, "export", packed("zstd", text.getBytes(UTF_8))))));
            }
            forms.add(Arguments.of("export.txt", text.getBytes(UTF_8)));
        }
        Stream.of(
                        CSV.replaceAll(",(?! )", ";"),
                        CSV.replaceAll(",(?! )", "\t"),
                        "Вивантаження, 2024\n\n" + CSV + ",,\n",
                        "sep=;\n" + CSV.replaceAll(",(?! )", ";"),
                        CSV.replace("\n1,", "\n1.0,"))
                .forEach(variant -> forms.add(Arguments.of("d.csv", variant.getBytes(UTF_8))));
        String array = "[" + JSON.strip().replace("\n", ",") + "]";
        Stream.of(
                        array,
                        Json.pretty(Json.MAPPER.readTree(array)),
                        JSON.replace("{", "{\n"),
                        "doc_id\tdate\ttext\n1\t2016-12-31\t\"Суд\",\\nст. 175\\nЦПК\n2\t2024-03-01\tст.\\t4 Закону \"Про судовий збір\"\n")
                .forEach(variant -> forms.add(Arguments.of("d", variant.getBytes(UTF_8))));
        forms.add(Arguments.of("d.xlsx", workbook("Суд, за\nст. 175 ЦПК")));
        return forms.stream();
    }

    @ParameterizedTest(name = "{index} {0}")
    @MethodSource("forms")
    void readsEachFormAsTheCleanOne(String name, byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve(name), bytes);

        assertThat(extract(file)).isEqualTo(EXPECTED);
        assertThat(Cli.ok("cite", file).jsonLines())
                .extracting(line -> line.get("doc_id") + " " + line.get("key").asText())
                .containsExactly("1 ЦПК@2004:175", "2 3674-VI:4");
    }

    @Test
    void rejectsATextThatExcelHasCut() throws IOException {
        Cli.run("cite", Files.write(folder.resolve("d.xlsx"), workbook("а\n".repeat(16_383) + "б")))
                .failed(2, "d.xlsx, line 4", "Excel has cut");
    }

    @Test
    void readsDocumentsInATarAndFromAPipe() throws IOException {
        byte[] tar = packed(
                "xz",
                archive(
                        "tar",
                        "./texts/5.docx",
                        Files.readAllBytes(Installation.file("src/test/resources/documents/draft.docx"))));
        StringWriter out = new StringWriter();

        assertThat(extract(Files.write(folder.resolve("t.txz"), tar))).contains("5 2016-03-14 ЦПК@2004:175");
        assertThat(Main.run(
                        new Console(new PrintWriter(out), new PrintWriter(Writer.nullWriter()), false),
                        new ByteArrayInputStream(tar),
                        "cite"))
                .isZero();
        assertThat(out.toString()).contains("\"doc_id\":5", "ЦПК@2004:175");
    }

    @Test
    void warnsOfATableWithoutDates() throws IOException {
        assertThat(Cli.ok(
                                "extract",
                                Records.write(folder.resolve("d.csv"), CSV.replace("adjudication_date", "when")),
                                "-w",
                                workspace())
                        .err())
                .contains("no column of dates", "when", "--column adjudication_date=NAME");
    }

    @ParameterizedTest
    @CsvSource({
        "Цивільне, 1",
        "кримінальне судочинство, 2",
        "commercial, 3",
        "Адміністративне, 4",
        "Справи про адміністративні правопорушення, 5"
    })
    void readsAJusticeKindByItsName(String name, String code) throws IOException {
        extract(Records.write(folder.resolve("d.csv"), "id,text,justice_kind\n1,суд," + name));

        assertThat(Records.rows(workspace(), Schema.DECISION))
                .extracting(row -> row.get("justiceKind:int"))
                .containsExactly(code);
    }

    @ParameterizedTest
    @CsvSource({"year, 16, is no year", "date, 0016-12-31, with its century", "justice_kind, інше, not a whole number"})
    void rejectsAValueThatItWouldMisread(String column, String value, String cause) {
        Cli.withInput("id,text," + column + "\n1,ст. 175 ЦПК," + value, "cite").failed(2, value, cause);
    }

    @Test
    void boundsEveryValueBeforeItReachesACsv() throws IOException {
        Path file = Records.write(
                folder.resolve("d.jsonl"),
                Records.line(1, "2024-01-01", "ст. 5 Закону «Про " + "а".repeat(100_000) + "», ст. 1 ЦК"));
        assertThat(extract(file)).containsExactly("1 2024-01-01 ЦК@2003:1");

        Path titles =
                Records.write(folder.resolve("titles.csv"), "rada_id,article,title\n435-15,1," + "я".repeat(5000));
        Cli.run("extract", file, "-w", workspace(), "--titles", titles).failed(2, "The title «яяя", "8,000 bytes");
    }

    @Test
    void readsACatalogAsAMacAndASpreadsheetSaveIt() throws IOException {
        Path catalog = Records.write(
                folder.resolve("c.csv"),
                Normalizer.normalize(
                        "act,number,adopted\nПро їжаків і зайців,9991-IX,2020/03/14", Normalizer.Form.NFD));

        assertThat(Cli.withInput("ст. 5 Закону «Про їжаків і зайців»", "cite", "--catalog", catalog)
                        .out())
                .contains("\"9991-IX:5\"");
    }

    @Test
    void citeTakesTheDateOfAPagesHeadingAsExtractDoes() throws IOException {
        List<String> extracted = extract(Shared.file("decisions/html")).stream()
                .map(row -> row.replaceFirst("^\\S+ \\S+ ", ""))
                .toList();

        assertThat(Disk.list(Shared.file("decisions/html")).stream()
                        .flatMap(page -> Cli.ok("cite", page).jsonLines().stream())
                        .filter(line -> line.has("article"))
                        .map(line -> line.get("key").asText())
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(Set.copyOf(extracted));
    }

    @Test
    void mapsAnyColumn() throws IOException {
        Path file = Records.write(
                folder.resolve("d.csv"), CSV.replace("full_text", "Зміст").replace("adjudication_date", "when"));

        Cli.run("extract", file, "-w", workspace())
                .failed(2, "no header with the columns doc_id and full_text", "--column");
        Cli.run("extract", file, "-w", workspace(), "--column=full_text=зміст", "--column=adjudication_date=day")
                .failed(2, "no column «day»");
        assertThat(extract(file, "--column=full_text=зміст", "--column=adjudication_date=when"))
                .isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @CsvSource({"IBM866, code page 866", "KOI8-U, KOI8"})
    void namesACodePageThatItWouldMisread(String charset, String cause) throws IOException {
        Path file = Files.write(
                folder.resolve("d.csv"),
                (CSV + "3,,Керуючись Законом Верховний Суд вирішив задовольнити касаційну скаргу\n")
                        .getBytes(Charset.forName(charset)));

        Cli.run("extract", file, "-w", workspace()).failed(2, "d.csv", cause);
    }

    @Test
    void joinsAZipOfTextsWithTheDump() throws IOException {
        String rtf = "{\\rtf1\\ansi\\ansicpg1251{\\fonttbl{\\f0\\fcharset204 Times;}}{\\*\\generator 625;}\\f0 "
                + escaped("за ст.") + "\\~111{\\super 1}\\~" + escaped("КК та ст. 126") + "\\_1 " + escaped("КК")
                + "\\par}";
        Path texts = zip(
                "texts.zip",
                Map.of(
                        "2024/" + HASH + ".rtf",
                        rtf,
                        "2024/7.html",
                        "<html><p>ст.&nbsp;175 <b>Ц</b>ПК</p>",
                        "__MACOSX/._7.html",
                        "junk"),
                WINDOWS_1251);
        Path dump = zip(
                "edrsr_data_2024.zip",
                Map.of(
                        "documents.csv",
                        "doc_id\tcourt_code\tcause_num\tadjudication_date\tjudge\tdoc_url\n5\t0713\t1/2/24\t2024-04-16 00:00:00+03\t\"А\tБ\nВ\"\thttp://example.org/files/"
                                + HASH + ".rtf\n7.0\t\t\t2016-01-01 00:00:00+02\t\t\n9\t\t\t\t\t\n",
                        "courts.csv",
                        "court_code\tname\n0713\t\"Суд \"\"Перший\"\"\"\n"),
                UTF_8);

        assertThat(extract(texts, "--metadata", dump))
                .containsExactly(
                        "5 2024-04-16 КК@2001:111-1", "5 2024-04-16 КК@2001:126-1", "7 2016-01-01 ЦПК@2004:175");
        assertThat(Records.rows(workspace(), Schema.COURT))
                .singleElement()
                .isEqualTo(Map.of(
                        "code:ID(Court)",
                        "713",
                        "name",
                        "Суд \"Перший\"",
                        "decisions:long",
                        "1",
                        "instance:int",
                        "",
                        "region",
                        ""));
        Cli.run("extract", dump, "-w", folder.resolve("other")).failed(2, "holds no texts", "--metadata");
    }

    @Test
    void readsRtfThatDeclaresNoCodePage() throws IOException {
        Files.write(folder.resolve("3.rtf"), ("{\\rtf1\\ansi " + escaped("ст. 625") + " ЦК}").getBytes(WINDOWS_1251));

        assertThat(extract(folder.resolve("3.rtf"))).containsExactly("3  ЦК@2003:625");
    }

    @Test
    void takesDatesFromHeadingsAndIdsFromNamesWithoutADump() throws IOException {
        Records.write(
                folder.resolve("texts/" + HASH + ".txt"),
                "УХВАЛА\nна лист від 01.02.2010\n«21» квітня 2011 року\nст. 175 ЦПК");

        assertThat(extract(folder.resolve("texts")))
                .singleElement()
                .asString()
                .matches("\\d{16} 2011-04-21 ЦПК@2004:175");
    }

    @Test
    void readsTheSitesPagesAsTheirPlainTexts() throws IOException {
        Path plain = Records.write(
                folder.resolve("plain.jsonl"),
                Shared.decisions().stream()
                        .filter(d -> Set.of("13801766", "101476997")
                                .contains(d.get("doc_id").asText()))
                        .map(d -> d + "\n")
                        .toArray(String[]::new));
        Cli.ok("extract", plain, "-w", folder.resolve("plain"));

        assertThat(extract(Shared.file("decisions/html"), "--metadata", Shared.file("register/courts.csv")))
                .hasSize(9)
                .isEqualTo(Records.citations(folder.resolve("plain")));
        assertThat(Records.rows(workspace(), Schema.CASE))
                .extracting(row -> row.get("number"))
                .containsExactlyInAnyOrder("2-354/2006", "2-а-2968/11");
    }

    @Test
    void namesTheFaultOfAFileThatCannotBeCut() throws IOException {

        Cli.run("extract", Records.write(folder.resolve("a.json"), "[{\"doc_id\": 1},\n{oops"), "-w", workspace())
                .failed(2, "a.json cannot be read past line 2");
        Cli.run(
                        "extract",
                        Files.write(folder.resolve("a.jsonl.gz"), new byte[] {0x1f, (byte) 0x8b, 8, 0}),
                        "-w",
                        workspace())
                .failed(2, "a.jsonl.gz cannot be read to its end");
        Cli.run("extract", Records.write(folder.resolve("a.zip"), "no zip"), "-w", workspace())
                .failed(2, "a.zip cannot be read");
        Cli.run("extract", zip("bomb.zip", Map.of("1.txt", " ".repeat(30 << 20)), UTF_8), "-w", workspace())
                .failed(2, "more than 1000 times");
    }

    @Test
    void anUnclosedQuoteCostsOnlyItsOwnRow() throws IOException {
        Path file = Records.write(
                folder.resolve("a.csv"),
                CSV + "3,,\"ст. 3 ЦК\r\n4,,\"ст. 4\nЦК\"\n5,,\"a\" b\n6,,ст. 6 ЦК\n7,,\"ст. 7 ЦК");

        assertThat(Cli.ok("extract", file, "-w", workspace()).out())
                .contains("Read 7 = 4 loaded + 0 duplicate + 3 rejected");
        assertThat(Records.citations(workspace()))
                .contains("4  ЦК@2003:4", "6  ЦК@2003:6")
                .hasSize(4);
        assertThat(workspace().resolve("lists/rejects.csv"))
                .content()
                .containsSubsequence("line 5", "quote", "line 8", "line 10");
    }

    @Test
    void tellsFilesInAFolderByWhatTheyHold() throws IOException {
        Records.write(folder.resolve("all/a/рішення.rtf"), "\ufeff\n{\\rtf1 " + escaped("ст. 1 ЦК") + "}");
        Records.write(folder.resolve("all/b/рішення.rtf"), "ст. 2 ЦК");
        Records.write(folder.resolve("all/documents.csv"), CSV);
        Records.write(folder.resolve("all/export.txt"), CSV);
        Cli run = Cli.ok("extract", folder.resolve("all"), "-w", workspace());

        assertThat(Records.citations(workspace())).hasSize(4).containsAll(EXPECTED);
        assertThat(run.err()).contains("export.txt is rejected", "many decisions");
    }

    private List<String> extract(Path source, Object... options) throws IOException {
        Cli.ok("extract", source, "-w", workspace(), List.of(options));
        assertThat(Records.manifest(workspace()).rejected()).isZero();
        return Records.citations(workspace());
    }

    private Path workspace() {
        return folder.resolve("workspace");
    }

    private static String escaped(String text) {
        return HexFormat.of().withPrefix("\\'").formatHex(text.getBytes(WINDOWS_1251));
    }

    private Path zip(String name, Map<String, String> entries, Charset charset) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue().getBytes(charset));
            }
        }
        return folder.resolve(name);
    }

    private static byte[] packed(String packing, byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(packing, packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    private static byte[] archive(String kind, String name, byte[] bytes) throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        TarArchiveEntry inTar = new TarArchiveEntry(name);
        inTar.setSize(bytes.length);
        try (ArchiveOutputStream<ArchiveEntry> out =
                new ArchiveStreamFactory().createArchiveOutputStream(kind, archive)) {
            out.putArchiveEntry(kind.equals("tar") ? inTar : new ZipArchiveEntry(name));
            out.write(bytes);
            out.closeArchiveEntry();
        }
        return archive.toByteArray();
    }

    /** With a title, an empty column, an empty sheet, ids as numbers and dates as the cells of an American Excel. */
    private static byte[] workbook(String firstText) throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            book.createSheet();
            XSSFSheet sheet = book.createSheet();
            XSSFCellStyle day = book.createCellStyle();
            day.setDataFormat(14);
            sheet.createRow(0).createCell(0).setCellValue("Вивантаження");
            XSSFRow header = sheet.createRow(2);
            header.createCell(1).setCellValue("doc_id");
            header.createCell(2).setCellValue("Дата");
            header.createCell(3).setCellValue("Текст");
            for (int id = 1; id <= 2; id++) {
                XSSFRow row = sheet.createRow(2 + id);
                row.createCell(1).setCellValue(id);
                row.createCell(2).setCellValue(id == 1 ? LocalDate.of(2016, 12, 31) : LocalDate.of(2024, 3, 1));
                row.getCell(2).setCellStyle(day);
                row.createCell(3).setCellValue(id == 1 ? firstText : "ст. 4 Закону \"Про судовий збір\"");
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            book.write(out);
            return out.toByteArray();
        }
    }

    @Test
    void aCourtHasItsRegionFromTheOpenData(@TempDir Path own) throws IOException {
        Path file = Records.write(
                own.resolve("d.jsonl"), "{\"doc_id\": 1, \"court_code\": 1807, \"full_text\": \"Текст.\"}");
        Cli.ok("extract", file, "--metadata", Shared.file("register"), "-w", own.resolve("w"));

        assertThat(Records.rows(own.resolve("w"), Schema.COURT))
                .extracting(row -> row.get("region"))
                .containsExactly("Сумська область");
    }

    @Test
    void refusesAStreamThatUnfoldsTooFar() throws IOException {
        Path file = Files.write(
                folder.resolve("d.jsonl.xz"), packed("xz", JSON.repeat(60_000).getBytes(UTF_8)));
        Cli.run("extract", file, "-w", folder.resolve("w")).failed(2, "more than 1000 times");
    }
}
