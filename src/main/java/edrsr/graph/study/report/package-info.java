/** From a folder of results to {@code report.html} and its figures. It reads no graph. */
@NullMarked
package edrsr.graph.study.report;

import org.jspecify.annotations.NullMarked;
