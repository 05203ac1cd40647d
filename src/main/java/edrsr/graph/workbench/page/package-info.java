/** A checked draft as one HTML page, in Ukrainian or English. It only reads the graph. */
@NullMarked
package edrsr.graph.workbench.page;

import org.jspecify.annotations.NullMarked;
