/** The commands. They parse options and print; the work is done elsewhere. */
@NullMarked
package edrsr.graph.cli;

import org.jspecify.annotations.NullMarked;
