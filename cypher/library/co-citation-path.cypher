// By which articles does co-citation lead from this one to that?
// Bounded: of up to 1,000 shortest paths of up to six steps, it gives those with the strongest weakest link.
// :param {article: 'ЦК 625', otherArticle: 'КК 185', limit: 3}
MATCH (a:Article {name: $article}), (b:Article {name: $otherArticle}) WHERE a <> b
CALL (a, b) { MATCH path = allShortestPaths((a)-[:CO_CITED*..6]-(b)) RETURN path LIMIT 1000 }
WITH [n IN nodes(path) | n.name] AS articles, [c IN relationships(path) | c.weight] AS weights
RETURN articles, weights, reduce(least = weights[0], w IN weights | CASE WHEN w < least THEN w ELSE least END) AS weakest
ORDER BY weakest DESC, articles LIMIT toInteger($limit)
