/** The sections of a decision, who speaks in them, and the roles of its citations that follow from both. */
@NullMarked
package edrsr.graph.authority.voice;

import org.jspecify.annotations.NullMarked;
