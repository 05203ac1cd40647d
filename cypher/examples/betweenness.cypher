// Which articles lie on most of the shortest paths between the others?
// The paths from so many sources are sampled, which is exact for a graph with no more articles.
// :graph co-citation
// :param {sources: 2000, limit: 20}
CALL gds.betweenness.stream($graph, {samplingSize: $sources, samplingSeed: 42, concurrency: 1}) YIELD nodeId, score
RETURN gds.util.asNode(nodeId).name AS article, score
ORDER BY score DESC, article LIMIT $limit
