/** The commands. They parse options, wire the stages together and speak to the user; the work is done elsewhere. */
@NullMarked
package edrsr.graph.cli;

import org.jspecify.annotations.NullMarked;
