/** The study {@code overview}: what the corpus holds. It reaches the graph only through its context. */
@NullMarked
package edrsr.graph.study.overview;

import org.jspecify.annotations.NullMarked;
