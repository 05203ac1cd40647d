package edrsr.graph.study.chart;

import edrsr.graph.format.output.Phrasebook;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jfree.svg.SVGGraphics2D;
import org.jfree.svg.ViewBox;

/** A picture of the report's width, painted when it is asked for. */
public record Drawing(int height, BiConsumer<Graphics2D, Phrasebook> painter) {
    public static final int WIDTH = 760;
    public static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    public static final Color INK = new Color(0x1f2933);
    public static final Color MUTED = new Color(0x616e7c);

    /** Okabe and Ito's, which colour-blind readers can tell apart. */
    private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xe69f00, 0xcc79a7, 0x56b4e9, 0x555555, 0xb8a800
    };

    public static Color colour(int index) {
        return new Color(COLOURS[index % COLOURS.length]);
    }

    public static Color faded(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
    }

    /** An {@code svg} element whose ids begin with {@code name}. All text in it is escaped. */
    public String svg(String name, boolean isSynthetic, Phrasebook words) {
        int whole = height + (isSynthetic ? 14 : 0);
        SVGGraphics2D canvas = new SVGGraphics2D(WIDTH, whole);
        canvas.setDefsKeyPrefix(name + "-");
        canvas.setGeomDoubleConverter(value -> Double.toString(Math.round(10 * value) / 10.0));

        painter.accept(canvas, words);
        if (isSynthetic) {
            // The figure may travel without the report.
            canvas.setFont(FONT.deriveFont(10f));
            canvas.setColor(MUTED);
            canvas.drawString(words.say("Synthetic data"), 4, whole - 3);
        }
        return canvas.getSVGElement(name, true, new ViewBox(0, 0, WIDTH, whole), null, null);
    }

    /** Why text cannot be drawn on this system, if it cannot. A JDK without fonts fails in any of three ways. */
    public static Optional<Throwable> missingFonts() {
        try {
            new SVGGraphics2D(WIDTH, WIDTH).getFontMetrics(FONT).stringWidth("ЦК 625");
            return Optional.empty();
        } catch (InternalError | LinkageError | RuntimeException e) {
            return Optional.of(e);
        }
    }
}
