/** The CSVs of {@code neo4j-admin} with their manifest, and the buckets that are spilled on the way. It counts nothing. */
@NullMarked
package edrsr.graph.graph.csv;

import org.jspecify.annotations.NullMarked;
