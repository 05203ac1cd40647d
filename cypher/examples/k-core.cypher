// Which articles form the densest core of co-citation?
// An article's core is the greatest k for which it stays among articles that each have k neighbours.
// :graph co-citation
// :param {limit: 100}
CALL gds.kcore.stream($graph) YIELD nodeId, coreValue
RETURN gds.util.asNode(nodeId).name AS article, coreValue AS core
ORDER BY core DESC, article LIMIT $limit
