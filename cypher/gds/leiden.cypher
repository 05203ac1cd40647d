// Weighted, seeded Leiden, kept in the projection.
CALL gds.leiden.mutate($graph, {relationshipWeightProperty: 'weight', concurrency: 1, randomSeed: $seed, gamma: $resolution,
                          mutateProperty: $property})
YIELD modularity
RETURN modularity
