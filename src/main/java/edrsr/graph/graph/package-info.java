/**
 * From shards to the CSVs of {@code neo4j-admin}, with every count that would be slow in Cypher. Ids are given here, in
 * an order that depends on the data alone. Memory follows the number of articles, not of decisions.
 */
@NullMarked
package edrsr.graph.graph;

import org.jspecify.annotations.NullMarked;
