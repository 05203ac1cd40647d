/** The counts of articles, acts, cases, courts and sources, each written as the CSVs of its nodes and relationships. */
@NullMarked
package edrsr.graph.graph.count;

import org.jspecify.annotations.NullMarked;
