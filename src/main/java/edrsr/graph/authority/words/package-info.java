/** What the rules for sources and rulings share: lists of words, and the names of courts. */
@NullMarked
package edrsr.graph.authority.words;

import org.jspecify.annotations.NullMarked;
