/** Holds what the finder finds against labels. */
@NullMarked
package edrsr.graph.evaluation;

import org.jspecify.annotations.NullMarked;
