/** How well the rest of a decision's articles tell one that is hidden. */
@NullMarked
package edrsr.graph.study.retrieval;

import org.jspecify.annotations.NullMarked;
