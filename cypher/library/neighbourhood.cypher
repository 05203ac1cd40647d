// What does this article's neighbourhood look like?
// It returns nodes, for Browser to draw.
// :param {article: 'ЦК 625', limit: 8}
MATCH (a:Article {name: $article})-[c:CO_CITED]-(other)
RETURN a, c, other
ORDER BY c.weight DESC, other.key LIMIT toInteger($limit)
