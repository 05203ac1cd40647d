// Which rulings lead by ArticleRank, which gives less to a citation from a decision that cites little else?
// :graph precedents
// :param {damping: 0.5, limit: 20}
CALL gds.articleRank.stream($graph, {dampingFactor: $damping, concurrency: 1}) YIELD nodeId, score
WITH gds.util.asNode(nodeId) AS r, score WHERE r:Ruling
RETURN r.key AS ruling, score, r.citedBy AS citedBy, coalesce(r.status, 'no_negative_treatment_found') AS status
ORDER BY score DESC, ruling LIMIT $limit
