// For each of some nodes, those of some others whose neighbours are most like its own, by the weighted Jaccard index.
CALL gds.nodeSimilarity.filtered.stream($graph, {relationshipWeightProperty: 'weight', topK: $top, sourceNodeFilter: $sources,
                                                 targetNodeFilter: $targets, concurrency: 1, logProgress: false})
YIELD node1, node2, similarity
RETURN node1 AS first, node2 AS second, similarity AS score
