/** The study {@code bridges}: which articles cross justice kinds. It reaches the graph only through its context. */
@NullMarked
package edrsr.graph.study.bridges;

import org.jspecify.annotations.NullMarked;
