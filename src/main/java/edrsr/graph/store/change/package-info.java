/** The update in place: writing a change to a running graph in one transaction. */
@NullMarked
package edrsr.graph.store.change;

import org.jspecify.annotations.NullMarked;
