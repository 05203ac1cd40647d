// Weighted PageRank, kept in the projection.
CALL gds.pageRank.mutate($graph, {relationshipWeightProperty: 'weight', dampingFactor: $damping, maxIterations: $iterations,
                                  tolerance: 1e-9, concurrency: 1, mutateProperty: $property})
YIELD ranIterations, didConverge
RETURN ranIterations AS iterations, didConverge AS converged
