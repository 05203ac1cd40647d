/**
 * From a text to its citations; {@link edrsr.graph.citation.CitationFinder} is the way in. A text is cleaned
 * ({@code Repair}), searched for places worth reading ({@code Anchors}), read there as tokens by the rules, and what the
 * rules found is resolved against the whole text and the catalog ({@code Resolver}). No I/O, and no library but the JDK.
 */
@NullMarked
package edrsr.graph.citation;

import org.jspecify.annotations.NullMarked;
