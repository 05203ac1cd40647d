/** What the analyst works with: the query library and the Browser guide. It only reads the graph. */
@NullMarked
package edrsr.graph.answer.query;

import org.jspecify.annotations.NullMarked;
