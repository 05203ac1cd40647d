// Which articles does this court cite most?
// Bounded: a court keeps its top 100.
// :param {court: 100, limit: 20}
MATCH (a:Article)-[c:CITED_AT]->(:Court {code: $court})
RETURN a.name AS article, c.decisions AS decisions, a.title AS title
ORDER BY decisions DESC, a.key LIMIT toInteger($limit)
