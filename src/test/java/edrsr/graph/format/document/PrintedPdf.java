package edrsr.graph.format.document;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.collections4.ListUtils;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Sets a text as a PDF, with a head and a foot on each page. */
record PrintedPdf(int columns, boolean isDrawnAcross) {
    private static final float SIZE = 10;
    private static final float PITCH = 13;
    private static final float MARGIN = 50;
    private static final float GUTTER = 20;
    private static final int LINES = 54;

    byte[] of(String text) throws IOException {
        try (PDDocument pdf = new PDDocument()) {
            PDType0Font font = font(pdf);
            float width = (PDRectangle.A4.getWidth() - 2 * MARGIN + GUTTER) / columns;
            for (List<String> lines : ListUtils.partition(wrap(text, font, width - GUTTER), LINES * columns)) {
                PDPage page = new PDPage(PDRectangle.A4);
                pdf.addPage(page);
                try (PDPageContentStream content = new PDPageContentStream(pdf, page)) {
                    draw(content, font, MARGIN, 812, "Єдиний державний реєстр");
                    for (int i = 0; i < LINES * columns; i++) {
                        int line = isDrawnAcross ? i % columns * LINES + i / columns : i;
                        int column = line / LINES;
                        if (line < lines.size()) {
                            draw(content, font, MARGIN + column * width, 775 - line % LINES * PITCH, lines.get(line));
                        }
                    }
                    draw(
                            content,
                            font,
                            MARGIN,
                            40,
                            "Документ сформований в системі «Електронний суд» 01.02.2024 " + pdf.getNumberOfPages());
                }
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            pdf.save(out);
            return out.toByteArray();
        }
    }

    static PDType0Font font(PDDocument pdf) throws IOException {
        try (InputStream in =
                PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
            return PDType0Font.load(pdf, in);
        }
    }

    static void draw(PDPageContentStream content, PDType0Font font, float x, float y, String line) throws IOException {
        content.beginText();
        content.setFont(font, SIZE);
        content.newLineAtOffset(x, y);
        content.showText(line);
        content.endText();
    }

    private static List<String> wrap(String text, PDType0Font font, float width) throws IOException {

        List<String> lines = new ArrayList<>();
        for (String paragraph : text.lines().toList()) {
            String line = "";
            for (String written : paragraph.stripTrailing().split("[\\s\\u00a0]+", -1)) {
                // The font has no other letters.
                String word = written.replaceAll("[^!-~¡-ÿА-яЁёЄєІіЇїҐґ–—’“”„…№]|\\u00ad", "'");
                if (!line.isEmpty() && font.getStringWidth(line + " " + word) * SIZE / 1000 > width) {
                    lines.add(line);
                    line = "";
                }
                line = (line + " " + word).strip();
            }
            if (!line.isEmpty()) {
                lines.add(line);
            }
        }
        return lines;
    }
}
