// Which articles have the same neighbours as this one?
// This is the weighted Jaccard index, as in the study similarity.
// :param {article: 'ЦК 625', limit: 10}
CALL gds.degree.stream('articles') YIELD nodeId
WITH nodeId WHERE gds.util.asNode(nodeId).name = $article
CALL gds.nodeSimilarity.filtered.stream('articles', {sourceNodeFilter: nodeId, relationshipWeightProperty: 'weight', topK: 100})
YIELD node2, similarity
RETURN gds.util.asNode(node2).name AS article, similarity
ORDER BY similarity DESC, article LIMIT toInteger($limit)
