/** All that passes between the program and the Spark job. Each has a class loader and libraries of its own, so these types use only the JDK. */
@NullMarked
package edrsr.graph.embed.spark;

import org.jspecify.annotations.NullMarked;
