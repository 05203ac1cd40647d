/** A workspace's nodes and relationships as Parquet files. It reads the CSVs, and needs no server. */
@NullMarked
package edrsr.graph.answer.export.tables;

import org.jspecify.annotations.NullMarked;
