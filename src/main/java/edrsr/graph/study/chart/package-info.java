/** Charts and drawings in the report's one style, as SVG. It writes no file. */
@NullMarked
package edrsr.graph.study.chart;

import org.jspecify.annotations.NullMarked;
