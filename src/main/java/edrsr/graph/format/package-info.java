/** Files as people and programs save them, and what the program prints. It knows nothing of the register or the graph. */
@NullMarked
package edrsr.graph.format;

import org.jspecify.annotations.NullMarked;
