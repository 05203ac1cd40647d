/**
 * The first step: repairs a damaged text, keeps the way back to its offsets, and finds the places worth reading. It
 * knows no grammar.
 */
@NullMarked
package edrsr.graph.text;

import org.jspecify.annotations.NullMarked;
