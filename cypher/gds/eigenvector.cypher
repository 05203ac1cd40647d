// Weighted eigenvector centrality, kept in the projection. GDS divides each node's weights by their sum.
CALL gds.eigenvector.mutate($graph, {relationshipWeightProperty: 'weight', maxIterations: $iterations, tolerance: 1e-8,
                                     concurrency: 1, logProgress: false, mutateProperty: $property})
YIELD ranIterations, didConverge
RETURN ranIterations AS iterations, didConverge AS converged
