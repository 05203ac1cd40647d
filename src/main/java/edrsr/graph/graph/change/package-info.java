/** What an extraction has changed, kept for each graph that lacks it. It touches no server. */
@NullMarked
package edrsr.graph.graph.change;

import org.jspecify.annotations.NullMarked;
