/** The study {@code regimes}: when the citing of an act changes. It reaches the graph only through its context. */
@NullMarked
package edrsr.graph.study.regimes;

import org.jspecify.annotations.NullMarked;
