/** One decision, read again from the source, and the sentences in which it cites. It reads the workspace and the source, and no graph. */
@NullMarked
package edrsr.graph.answer.decision;

import org.jspecify.annotations.NullMarked;
