/** The Spark job and the SQL function. It is compiled apart, and only its jar needs Spark. */
@NullMarked
package edrsr.graph.spark;

import org.jspecify.annotations.NullMarked;
