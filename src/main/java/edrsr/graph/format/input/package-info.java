/** Texts, tables and dates as people really save and type them. It only reads. */
@NullMarked
package edrsr.graph.format.input;

import org.jspecify.annotations.NullMarked;
