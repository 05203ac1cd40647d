/** The code that runs inside the child JVMs. Nothing else touches Neo4j's own classes. */
@NullMarked
package edrsr.graph.store.child;

import org.jspecify.annotations.NullMarked;
