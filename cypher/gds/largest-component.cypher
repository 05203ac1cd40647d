// How many nodes does the largest component of some labels and types have? GDS gives five significant digits.
CALL gds.wcc.stats($graph, {nodeLabels: $labels, relationshipTypes: $types, concurrency: $threads}) YIELD componentDistribution
RETURN componentDistribution.max AS nodes
