/** The CSVs of {@code neo4j-admin} with their manifest. Each file is written as a patch of the one before. It counts nothing. */
@NullMarked
package edrsr.graph.graph.csv;

import org.jspecify.annotations.NullMarked;
