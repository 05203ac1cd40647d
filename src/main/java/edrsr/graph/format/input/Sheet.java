package edrsr.graph.format.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import edrsr.graph.base.error.BadInputException;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/**
 * One sheet of an Excel workbook, written out as CSV so that it is read as every other table is. A row of the sheet is a
 * row of the CSV, a date is written as 2024-12-31, and a number has all its digits whatever its cell shows.
 */
public record Sheet(String name, FileChannel csv) implements Closeable {
    /** In characters. Excel cuts a longer text to this without a word. */
    static final int FULL_CELL = 32_767;

    /** The first line of the CSV, by which {@link TableInput} knows a sheet. It stands for no row. */
    static final String MARK = "sep=,sheet";

    /** The sheets that have values. The caller closes them. */
    public static List<Sheet> of(Content workbook) throws IOException {
        List<Sheet> sheets = new ArrayList<>();
        try {
            OPCPackage parts = workbook.zip().office();
            XSSFReader reader = new XSSFReader(parts, true);
            ReadOnlySharedStringsTable strings = new RaisedStrings(parts);
            Cells cells = new Cells(countsFrom1904(reader));
            for (XSSFReader.SheetIterator all = reader.getSheetIterator(); all.hasNext(); ) {
                try (InputStream xml = all.next()) {
                    Sheet sheet = new Sheet(all.getSheetName(), ScratchFiles.create());
                    sheets.add(sheet);
                    Rows rows = new Rows(sheet.csv);
                    XMLReader parser = XMLHelper.newXMLReader();
                    parser.setContentHandler(
                            new XSSFSheetXMLHandler(reader.getStylesTable(), strings, rows, cells, false));
                    parser.parse(new InputSource(xml));
                    rows.out.flush();
                    if (!rows.hasValues) {
                        sheets.remove(sheets.size() - 1).close();
                    }
                }
            }
            return sheets;
        } catch (IOException | OpenXML4JException | SAXException | ParserConfigurationException | RuntimeException e) {
            IOUtils.close(sheets.toArray(new Closeable[0]));
            throw e instanceof BadInputException known ? known : Content.unreadable(workbook.name(), e);
        }
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }

    private static boolean countsFrom1904(XSSFReader reader) throws IOException, OpenXML4JException {
        try (InputStream workbook = reader.getWorkbookData()) {
            return Pattern.compile("date1904=\"(1|true)\"")
                    .matcher(new String(workbook.readNBytes(1 << 16), UTF_8))
                    .find();
        }
    }

    /** Keeps a raised digit as a superscript, so that «96» and a raised «1» stay article 96-1. */
    private static final class RaisedStrings extends ReadOnlySharedStringsTable {
        /** It has no initialiser, since the table is read before one would run. */
        private boolean isRaised;

        RaisedStrings(OPCPackage parts) throws IOException, SAXException {
            super(parts, false);
        }

        @Override
        public void startElement(String uri, String name, String whole, Attributes attributes) throws SAXException {
            isRaised = name.equals("vertAlign")
                    ? "superscript".equals(attributes.getValue("val"))
                    : isRaised && !name.equals("r") && !name.equals("si");
            super.startElement(uri, name, whole, attributes);
        }

        @Override
        public void characters(char[] characters, int start, int length) throws SAXException {
            super.characters(
                    isRaised
                            ? StringUtils.replaceChars(
                                            new String(characters, start, length), "0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
                                    .toCharArray()
                            : characters,
                    isRaised ? 0 : start,
                    length);
        }
    }

    private static final class Cells extends DataFormatter {
        private final boolean from1904;

        Cells(boolean from1904) {
            this.from1904 = from1904;
        }

        @Override
        public String formatRawCellContents(double value, int formatIndex, String format) {
            return DateUtil.isADateFormat(formatIndex, format) && DateUtil.isValidExcelDate(value)
                    ? DateUtil.getLocalDateTime(value, from1904, true)
                            .toString()
                            .replaceFirst("T00:00$", "")
                    : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        }
    }

    private static final class Rows implements XSSFSheetXMLHandler.SheetContentsHandler {
        final CSVPrinter out;
        boolean hasValues;
        private final List<String> cells = new ArrayList<>();
        private int written;

        Rows(FileChannel file) throws IOException {
            Writer text = new BufferedWriter(Channels.newWriter(file, UTF_8));
            text.write("\ufeff" + MARK + "\n");
            out = new CSVPrinter(text, CSVFormat.RFC4180);
        }

        @Override
        public void startRow(int row) {
            cells.clear();
        }

        @Override
        public void cell(@Nullable String reference, @Nullable String value, @Nullable Comment comment) {
            int column = reference == null ? cells.size() : new CellReference(reference).getCol();
            cells.addAll(Collections.nCopies(Math.max(0, column - cells.size()), ""));
            cells.add(requireNonNullElse(value, ""));
            hasValues |= value != null && !value.isBlank();
        }

        @Override
        public void endRow(int row) {
            try {
                for (; written < Math.min(row, 1 << 20); written++) {
                    out.println();
                }
                out.printRecord(cells);
                written++;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
