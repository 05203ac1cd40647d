// Which articles are nearest to this one by their vectors?
// Approximate: it asks the vector index, which the ontology study fills.
// :param {article: 'ЦК 625', limit: 10}
MATCH (a:Article {name: $article}) WHERE a.embedding IS NOT NULL
CALL db.index.vector.queryNodes('article_embedding', toInteger($limit) + 1, a.embedding) YIELD node, score
WHERE node <> a
RETURN node.name AS article, 2 * score - 1 AS cosine, node.title AS title
ORDER BY cosine DESC, article LIMIT toInteger($limit)
