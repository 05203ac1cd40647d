// Weighted PageRank, kept in the projection.
CALL gds.pageRank.mutate($graph, {relationshipWeightProperty: 'weight', dampingFactor: $damping, maxIterations: $iterations,
                                  tolerance: 1e-8, concurrency: 1, logProgress: false, mutateProperty: $property})
YIELD ranIterations, didConverge
RETURN ranIterations AS iterations, didConverge AS converged
