// What do the weights of each node add up to?
CALL gds.degree.stream($graph, {relationshipWeightProperty: 'weight', concurrency: 1}) YIELD nodeId, score
RETURN nodeId AS node, score AS value
