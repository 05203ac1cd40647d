/** The study {@code shock}: what happened around one year. It reaches the graph only through its context. */
@NullMarked
package edrsr.graph.study.shock;

import org.jspecify.annotations.NullMarked;
