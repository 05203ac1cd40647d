// The authority of the same rulings after a fixed number of iterations, in the same order.
CALL gds.hits.stream($graph, {hitsIterations: $iterations, logProgress: false, concurrency: 1}) YIELD nodeId, values
WITH gds.util.asNode(nodeId) AS r, values.auth AS authority WHERE r:Ruling AND r.citedBy >= $least
RETURN authority ORDER BY toString(r.date), r.key
