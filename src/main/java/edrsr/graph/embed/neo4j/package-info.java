/** The Cypher functions. With the library they make the plug-in jar, so nothing else of the program may be used here. */
@NullMarked
package edrsr.graph.embed.neo4j;

import org.jspecify.annotations.NullMarked;
