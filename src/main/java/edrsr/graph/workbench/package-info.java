/** What the analyst works with: the query library, the Browser guide, and the check of a draft. It only reads the graph. */
@NullMarked
package edrsr.graph.workbench;

import org.jspecify.annotations.NullMarked;
