/**
 * The library: from a text to its citations. {@link edrsr.graph.citation.CitationFinder} is the way in, and takes a
 * text through the subpackages {@code text}, {@code token}, {@code grammar} and {@code resolution}, which are not part
 * of the API. No I/O, and no library but the JDK.
 */
@NullMarked
package edrsr.graph.citation;

import org.jspecify.annotations.NullMarked;
