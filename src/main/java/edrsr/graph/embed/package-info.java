/** Citations as plain maps, and articles as people write them. It needs only the JDK, so that Neo4j and Spark can run it. */
@NullMarked
package edrsr.graph.embed;

import org.jspecify.annotations.NullMarked;
