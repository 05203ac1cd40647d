/**
 * The study {@code prediction}: whether the past tells the most cited articles. It reaches the graph only through its
 * context.
 */
@NullMarked
package edrsr.graph.study.prediction;

import org.jspecify.annotations.NullMarked;
