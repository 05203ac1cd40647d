package edrsr.graph.graph.change;

import org.jspecify.annotations.Nullable;

/**
 * A node or relationship that is new, changed or gone.
 *
 * @param key the fields of a node's {@linkplain edrsr.graph.schema.GraphTable.Node#key key}, or of a relationship's start
 * @param end the same of a relationship's end; empty for a node
 * @param before the fields after its ids; null if it is new
 * @param after null if it is gone
 */
public record Row(
        String key,
        String end,
        @Nullable String before,
        @Nullable String after) {}
