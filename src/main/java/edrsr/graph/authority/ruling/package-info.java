/** The rules for the rulings that a decision cites, and how it treats them. */
@NullMarked
package edrsr.graph.authority.ruling;

import org.jspecify.annotations.NullMarked;
