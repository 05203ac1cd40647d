/** Scores the citations that the finder finds against labels. It only reads. */
@NullMarked
package edrsr.graph.extract.evaluation;

import org.jspecify.annotations.NullMarked;
