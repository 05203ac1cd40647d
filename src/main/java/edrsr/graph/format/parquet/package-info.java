/** Reads the flat columns of a Parquet file a page at a time, with the decoders of Apache Parquet and without Hadoop. */
@NullMarked
package edrsr.graph.format.parquet;

import org.jspecify.annotations.NullMarked;
