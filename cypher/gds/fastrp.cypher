// A vector for each node, from its neighbours and theirs.
CALL gds.fastRP.stream($graph, {relationshipWeightProperty: 'weight', embeddingDimension: $dimensions,
                                iterationWeights: [1.0, 1.0], normalizationStrength: -0.5, randomSeed: $seed, concurrency: 1})
YIELD nodeId, embedding
RETURN nodeId AS node, embedding AS vector
ORDER BY node
