/** The files of {@code counts/}, and the counts that add. It knows nothing of what they count. */
@NullMarked
package edrsr.graph.graph.stored;

import org.jspecify.annotations.NullMarked;
