/** The study {@code centrality}: which articles are central. It reaches the graph only through its context. */
@NullMarked
package edrsr.graph.study.centrality;

import org.jspecify.annotations.NullMarked;
