package edrsr.graph.schema;

import org.jspecify.annotations.Nullable;

/**
 * One type of citation, and where it stands in the graph.
 *
 * @param index its place in {@link Schema#TARGET_TYPES}, by which shards name it
 * @param label as {@code cite} prints it, and as a cohort's property
 * @param nodeLabel a label that its targets have and those of no other type do
 * @param degree the column that counts a target's citing decisions
 */
public record TargetType(
        int index, String label, Family family, String nodeLabel, Relationships.Cites edge, Column.Whole degree) {
    /** Targets of one family get their ids and nodes in the same way. */
    public enum Family {
        ARTICLE,
        ACT,
        CASE,
        /** Those of a {@link Nodes.Named}, which need no code beyond their declaration. */
        NAMED
    }

    /** There is one object for each type, and targets are hashed by the hundred million. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TargetType type && index == type.index;
    }

    @Override
    public int hashCode() {
        return index;
    }
}
