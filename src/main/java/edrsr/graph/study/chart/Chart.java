package edrsr.graph.study.chart;

import edrsr.graph.format.output.Phrasebook;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.CategoryLabelPositions;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;

/** The report's kinds of chart, in one style. */
public final class Chart {
    private static final int HEIGHT = 340;
    private static final Color GRID = new Color(0xe4e7eb);

    private Chart() {}

    /** Bars by category, in one or more series. */
    public static final class Bars {
        /** Two labels may be the same once they are shortened, so the name tells them apart. */
        private static final class Label implements Comparable<Label> {
            private final String name;
            private String said;

            Label(String name) {
                this.name = name;
                this.said = name;
            }

            @Override
            public int compareTo(Label other) {
                return name.compareTo(other.name);
            }

            @Override
            public String toString() {
                return StringUtils.abbreviateMiddle(said, "…", 48);
            }
        }

        private final Map<String, Label> labels = new HashMap<>();
        private final DefaultCategoryDataset data = new DefaultCategoryDataset();
        private final String measure;

        public Bars(String measure) {
            this.measure = measure;
        }

        public Bars add(String series, String category, Number value) {
            data.addValue(
                    value, labels.computeIfAbsent(series, Label::new), labels.computeIfAbsent(category, Label::new));
            return this;
        }

        /** One row a category, with its series side by side or end to end. */
        public Drawing rows(boolean stacked) {
            int bars = data.getColumnCount() * (stacked ? 1 : Math.max(1, data.getRowCount()));
            return draw(stacked, PlotOrientation.HORIZONTAL, 90 + bars * (bars > data.getColumnCount() ? 18 : 25));
        }

        public Drawing stackedColumns() {
            return draw(true, PlotOrientation.VERTICAL, HEIGHT + 20);
        }

        private Drawing draw(boolean stacked, PlotOrientation orientation, int height) {
            BarRenderer renderer = stacked ? new StackedBarRenderer() : new BarRenderer();
            renderer.setBarPainter(new StandardBarPainter());
            renderer.setShadowVisible(false);
            renderer.setItemMargin(0.05);
            IntStream.range(0, data.getRowCount())
                    .forEach(series -> renderer.setSeriesPaint(series, Drawing.colour(series)));
            CategoryAxis categories = styled(new CategoryAxis());
            categories.setMaximumCategoryLabelWidthRatio(orientation.equals(PlotOrientation.HORIZONTAL) ? 0.5f : 3);
            categories.setLowerMargin(0.01);
            categories.setUpperMargin(0.01);
            if (orientation.equals(PlotOrientation.VERTICAL)) {
                categories.setCategoryLabelPositions(CategoryLabelPositions.UP_45);
            }
            CategoryPlot plot = new CategoryPlot(data, categories, linear(measure), renderer);
            plot.setOrientation(orientation);
            plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
            plot.setRangeGridlinePaint(GRID);
            plot.setRangeGridlineStroke(new BasicStroke(1));
            return drawing(plot, data.getRowCount() > 1, height, words -> {
                labels.values().forEach(label -> label.said = words.say(label.name));
                translate(plot.getRangeAxis(), words);
            });
        }
    }

    /** Lines and points over two numeric axes. */
    public static final class Plane {
        private final XYSeriesCollection data = new XYSeriesCollection();
        private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        private final XYPlot plot;
        private final List<ValueMarker> markers = new ArrayList<>();

        public Plane(ValueAxis x, ValueAxis y) {
            plot = new XYPlot(data, x, y, renderer);
            plot.setDomainGridlinesVisible(false);
            plot.setRangeGridlinePaint(GRID);
            plot.setRangeGridlineStroke(new BasicStroke(1));
        }

        /** A line, which breaks where a value is null. With {@code marked} it has a dot at each value. */
        public <T> Plane line(
                String name, List<T> rows, Function<T, Number> x, Function<T, @Nullable Number> y, boolean marked) {
            int series = add(name, rows, x, y, 1);
            renderer.setSeriesShapesVisible(series, marked);
            renderer.setSeriesStroke(series, new BasicStroke(2));
            return this;
        }

        public <T> Plane points(String name, List<T> rows, Function<T, Number> x, Function<T, @Nullable Number> y) {
            renderer.setSeriesLinesVisible(add(name, rows, x, y, rows.size() > 100 ? 0.45 : 1), false);
            return this;
        }

        /** A labelled line across the chart at some x. */
        public Plane mark(double x, String label) {
            ValueMarker marker = new ValueMarker(
                    x,
                    Drawing.MUTED,
                    new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {4, 3}, 0));
            marker.setLabel(label);
            marker.setLabelFont(Drawing.FONT.deriveFont(11f));
            marker.setLabelPaint(Drawing.MUTED);
            marker.setLabelBackgroundColor(new Color(0, true));
            marker.setLabelAnchor(RectangleAnchor.BOTTOM_LEFT);
            marker.setLabelTextAnchor(TextAnchor.BOTTOM_RIGHT);
            plot.addDomainMarker(marker);
            markers.add(marker);
            return this;
        }

        public Drawing draw() {
            return drawing(plot, data.getSeriesCount() > 1, HEIGHT, words -> {
                renderer.setLegendItemLabelGenerator(
                        (all, series) -> words.say(all.getSeriesKey(series).toString()));
                markers.forEach(marker -> marker.setLabel(words.say(marker.getLabel())));
                translate(plot.getDomainAxis(), words);
                translate(plot.getRangeAxis(), words);
            });
        }

        private <T> int add(
                String name, List<T> rows, Function<T, Number> x, Function<T, @Nullable Number> y, double opacity) {
            XYSeries points = new XYSeries(name, false);
            rows.forEach(row -> points.add(x.apply(row), y.apply(row), false));
            int series = data.getSeriesCount();
            data.addSeries(points);
            renderer.setSeriesPaint(series, Drawing.faded(Drawing.colour(series), opacity));
            renderer.setSeriesShape(series, new Ellipse2D.Double(-2.5, -2.5, 5, 5));
            return series;
        }
    }

    public static NumberAxis linear(String label) {
        NumberAxis axis = styled(new NumberAxis(label));
        axis.setNumberFormatOverride(format("#,##0.####"));
        return axis;
    }

    public static NumberAxis years() {
        NumberAxis axis = styled(new NumberAxis());
        axis.setAutoRangeIncludesZero(false);
        axis.setAutoRangeMinimumSize(2);
        axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        axis.setNumberFormatOverride(format("0"));
        return axis;
    }

    public static LogAxis logarithmic(String label) {
        LogAxis axis = styled(new LogAxis(label));
        axis.setTickUnit(new NumberTickUnit(1));
        axis.setMinorTickMarksVisible(true);
        axis.setNumberFormatOverride(format("#,##0.########"));
        return axis;
    }

    private static NumberFormat format(String pattern) {
        return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT));
    }

    private static <A extends Axis> A styled(A axis) {
        axis.setLabelFont(Drawing.FONT);
        axis.setTickLabelFont(Drawing.FONT);
        axis.setLabelPaint(Drawing.MUTED);
        axis.setTickLabelPaint(Drawing.INK);
        axis.setAxisLinePaint(Drawing.MUTED);
        return axis;
    }

    private static void translate(ValueAxis axis, Phrasebook words) {
        if (axis.getLabel() != null) {
            axis.setLabel(words.say(axis.getLabel()));
        }
        NumberFormat own = axis instanceof NumberAxis plain
                ? plain.getNumberFormatOverride()
                : ((LogAxis) axis).getNumberFormatOverride();
        if (own instanceof DecimalFormat format) {
            DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
            symbols.setGroupingSeparator(words.language().number(",").charAt(0));
            symbols.setDecimalSeparator(words.language().number(".").charAt(0));
            format.setDecimalFormatSymbols(symbols);
        }
    }

    private static Drawing drawing(Plot plot, boolean hasLegend, int height, Consumer<Phrasebook> translation) {
        plot.setOutlineVisible(false);
        JFreeChart chart = new JFreeChart(null, (Font) null, plot, hasLegend);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(6, 4, 4, 18));
        if (hasLegend) {
            chart.getLegend().setFrame(BlockBorder.NONE);
            chart.getLegend().setItemFont(Drawing.FONT);
            chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
        }
        return new Drawing(height, (canvas, words) -> {
            translation.accept(words);
            chart.draw(canvas, new Rectangle(Drawing.WIDTH, height));
        });
    }
}
