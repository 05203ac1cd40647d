// Which articles have the highest PageRank?
// The scores are divided by their sum, as in the study centrality. Its own score stands beside them.
// :param {damping: 0.85, limit: 20}
CALL gds.pageRank.stream('articles', {relationshipWeightProperty: 'weight', dampingFactor: $damping, maxIterations: 200, tolerance: 1e-8})
YIELD nodeId, score
WITH collect({id: nodeId, score: score}) AS scores, sum(score) AS total
UNWIND scores AS one
WITH gds.util.asNode(one.id) AS a, one.score / total AS pagerank
RETURN a.name AS article, pagerank, a.pagerank AS ofTheStudy, a.title AS title
ORDER BY pagerank DESC, article LIMIT toInteger($limit)
