/** A workspace's nodes and relationships as Parquet files. It reads the CSVs, and needs no server. */
@NullMarked
package edrsr.graph.tables;

import org.jspecify.annotations.NullMarked;
