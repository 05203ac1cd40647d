/** The ontology as other programs take it: OWL, Qdrant points, and context for language models. It only reads the graph. */
@NullMarked
package edrsr.graph.answer.export;

import org.jspecify.annotations.NullMarked;
