/**
 * The third step: rules that read the tokens around each anchor into mentions. A rule sees one place, and leaves to
 * {@code resolution} what depends on the rest of the text.
 */
@NullMarked
package edrsr.graph.citation.grammar;

import org.jspecify.annotations.NullMarked;
