/** Runs the real importer and server as child JVMs, and speaks to any Neo4j over the driver with the queries in {@code cypher/}. */
@NullMarked
package edrsr.graph.store;

import org.jspecify.annotations.NullMarked;
