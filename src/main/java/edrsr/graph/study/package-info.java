/** The studies: one class each, over the queries in {@code cypher/}, GDS and the statistics. They write results, and scores back to the graph. */
@NullMarked
package edrsr.graph.study;

import org.jspecify.annotations.NullMarked;
