/**
 * Graph Data Science as the studies use it: projections that fit in memory, and algorithms on them. It knows nothing of
 * law.
 */
@NullMarked
package edrsr.graph.store.gds;

import org.jspecify.annotations.NullMarked;
