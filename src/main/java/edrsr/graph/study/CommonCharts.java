package edrsr.graph.study;

import edrsr.graph.study.chart.Chart;
import edrsr.graph.study.chart.Drawing;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The kinds of chart that several studies draw. */
public final class CommonCharts {
    /** The most bars in a chart. */
    public static final int ROWS = 15;

    private static final Map<Double, String> EVENTS =
            new TreeMap<>(Map.of(2012.9, "new КПК", 2017.95, "new ЦПК, ГПК, КАС", 2022.15, "invasion"));

    private CommonCharts() {}

    public static <T> Drawing bars(
            String measure, List<T> rows, Function<T, String> category, Function<T, Number> value) {
        Chart.Bars bars = new Chart.Bars(measure);
        rows.stream().limit(ROWS).forEach(row -> bars.add(measure, category.apply(row), value.apply(row)));
        return bars.rows(false);
    }

    /** A line through the whole years, and a point for each partial one. */
    public static <T> Chart.Plane yearly(
            String measure,
            List<T> rows,
            Function<T, Number> year,
            Function<T, String> coverage,
            Function<T, @Nullable Number> value) {
        Chart.Plane plane = new Chart.Plane(Chart.years(), Chart.linear(measure))
                .line(
                        "whole years",
                        rows,
                        year,
                        row -> coverage.apply(row).equals("whole") ? value.apply(row) : null,
                        true);
        List<T> partial = rows.stream()
                .filter(row -> coverage.apply(row).equals("partial"))
                .toList();
        return partial.isEmpty() ? plane : plane.points("partial years", partial, year, value);
    }

    public static Chart.Plane withEvents(Chart.Plane plane) {
        // A year's point stands for its middle.
        EVENTS.forEach((time, label) -> plane.mark(time - 0.5, label));
        return plane;
    }
}
