// Weighted Louvain, kept in the projection. It has no seed, and is repeatable on one thread, where it is also faster.
CALL gds.louvain.mutate($graph, {relationshipWeightProperty: 'weight', concurrency: 1, maxIterations: 50, mutateProperty: $property})
YIELD modularity
RETURN modularity
