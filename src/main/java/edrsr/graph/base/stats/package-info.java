/** The statistics of the studies, as pure functions of arrays. Knows nothing of graphs, files or law. */
@NullMarked
package edrsr.graph.base.stats;

import org.jspecify.annotations.NullMarked;
