// Which articles do courts cite together with this one?
// :param {article: 'ЦК 625', limit: 20}
MATCH (a:Article {name: $article})-[c:CO_CITED]-(other)
WITH a, other, c.weight AS decisions
ORDER BY decisions DESC, other.key LIMIT toInteger($limit)
RETURN other.name AS article, decisions, round(1.0 * decisions / a.decisions, 3) AS share, other.title AS title
