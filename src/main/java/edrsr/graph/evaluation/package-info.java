/** Scores the citations that the finder finds against labels. It only reads. */
@NullMarked
package edrsr.graph.evaluation;

import org.jspecify.annotations.NullMarked;
