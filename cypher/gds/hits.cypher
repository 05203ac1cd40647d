// HITS after a fixed number of iterations: the authority of each article, and the strongest hubs.
CALL gds.hits.stream($graph, {hitsIterations: $iterations, logProgress: false, concurrency: 1}) YIELD nodeId, values
WITH nodeId AS node, CASE WHEN nodeId < $articles THEN values.auth ELSE values.hub END AS value
ORDER BY node >= $articles, value DESC, node
LIMIT $articles + $hubs
RETURN node, value
