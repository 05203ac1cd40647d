/**
 * The study {@code similarity}: which articles and decisions are alike. It reaches the graph only through its context.
 */
@NullMarked
package edrsr.graph.study.similarity;

import org.jspecify.annotations.NullMarked;
