/** A checked draft as one HTML page, in Ukrainian or English. It only reads the graph. */
@NullMarked
package edrsr.graph.answer.draft.page;

import org.jspecify.annotations.NullMarked;
