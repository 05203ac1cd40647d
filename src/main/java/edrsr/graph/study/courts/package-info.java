/** The study {@code courts}: what the courts of a region or an instance cite more or less than others. It reaches the graph only through its context. */
@NullMarked
package edrsr.graph.study.courts;

import org.jspecify.annotations.NullMarked;
