/** The update in place: what differs between two sets of CSVs, and writing that to a running graph in one transaction. */
@NullMarked
package edrsr.graph.store.change;

import org.jspecify.annotations.NullMarked;
