package edrsr.graph.study.chart;

import java.util.function.Supplier;

/**
 * A figure of the report.
 *
 * @param name of its SVG file
 * @param sentence what it shows
 * @param table the name of the table that goes with it, after that of its study
 */
public record Figure(String name, String sentence, String table, Supplier<Drawing> drawing) {}
