/** The rules for what an operative part does with the decisions below. */
@NullMarked
package edrsr.graph.authority.outcome;

import org.jspecify.annotations.NullMarked;
