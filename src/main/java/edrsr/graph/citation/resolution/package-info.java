/**
 * The last step: from mentions to citations, by the whole text, its date and the catalog. What stays unclear is
 * declined here.
 */
@NullMarked
package edrsr.graph.citation.resolution;

import org.jspecify.annotations.NullMarked;
