/**
 * The second step: the words, numbers and signs around one place, and names as chains of stems. It uses only {@code
 * text}.
 */
@NullMarked
package edrsr.graph.text.token;

import org.jspecify.annotations.NullMarked;
