/** From shards to the CSVs of {@code neo4j-admin}, with every count that would be slow in Cypher. Each run is one fold: the stored
 * counts, less the rows that are gone, plus the new ones. Memory follows the number of articles, not of decisions. */
@NullMarked
package edrsr.graph.graph;

import org.jspecify.annotations.NullMarked;
