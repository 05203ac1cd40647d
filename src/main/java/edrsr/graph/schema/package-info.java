/**
 * The graph, declared once in {@link edrsr.graph.schema.Schema}: every label, relationship type, column and type of
 * citation. It does no I/O.
 */
@NullMarked
package edrsr.graph.schema;

import org.jspecify.annotations.NullMarked;
