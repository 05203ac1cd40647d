/** A researcher's own study, in a file of Cypher. It only reads the graph. */
@NullMarked
package edrsr.graph.study.script;

import org.jspecify.annotations.NullMarked;
