/** What is known of acts: names, numbers, editions and article numbers. Reads nothing but its own resource. */
@NullMarked
package edrsr.graph.legislation;

import org.jspecify.annotations.NullMarked;
