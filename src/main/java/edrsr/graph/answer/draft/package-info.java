/** The check of a draft: whether what it cites exists, is in force and still stands. It only reads the graph. */
@NullMarked
package edrsr.graph.answer.draft;

import org.jspecify.annotations.NullMarked;
