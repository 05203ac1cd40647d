package edrsr.graph.schema;

import java.util.Locale;

/** The kinds of {@link Schema#SOURCE}. Shards name them by their place here. */
public enum SourceType {
    BYLAW("Bylaw"),
    BYLAW_POINT("Provision"),
    TRANSITIONAL_PROVISION("Provision"),
    PLENUM_RESOLUTION("PlenumResolution"),
    CONSTITUTIONAL_DECISION("ConstitutionalDecision"),
    ECHR_CASE("EchrCase");

    private final String nodeLabel;

    SourceType(String nodeLabel) {
        this.nodeLabel = nodeLabel;
    }

    /** The second label of its nodes. */
    public String nodeLabel() {
        return nodeLabel;
    }

    /** As a node's {@code type}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
