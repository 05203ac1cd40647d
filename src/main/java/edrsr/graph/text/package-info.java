/**
 * From a text to its tokens: the repair of damage with the way back to the given offsets, the lexicon, and the phrases in which
 * rules ask about tokens. It knows no grammar, and needs only the JDK. It is no part of the library's API.
 */
@NullMarked
package edrsr.graph.text;

import org.jspecify.annotations.NullMarked;
