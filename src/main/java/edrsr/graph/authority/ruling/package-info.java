/** The rules for rulings: those that a decision cites, how it treats them, and those that it reviews. */
@NullMarked
package edrsr.graph.authority.ruling;

import org.jspecify.annotations.NullMarked;
