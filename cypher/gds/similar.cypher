// For each node, the nodes whose neighbours are most like its own, by the Jaccard index.
CALL gds.nodeSimilarity.stream($graph, {relationshipWeightProperty: $weight, topK: $top, concurrency: $threads})
YIELD node1, node2, similarity
RETURN node1 AS first, node2 AS second, similarity AS score
ORDER BY first, score DESC, second
