/** The citator: which decision a citation of a ruling means, what became of it on appeal, and its status as a precedent. */
@NullMarked
package edrsr.graph.graph.citator;

import org.jspecify.annotations.NullMarked;
