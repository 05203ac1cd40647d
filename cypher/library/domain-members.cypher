// Which articles make up this domain?
// :param {domain: 1, limit: 20}
MATCH (a:Article)-[:IN_DOMAIN]->(:Domain {id: $domain})
WITH a ORDER BY a.decisions DESC, a.key LIMIT toInteger($limit)
RETURN a.name AS article, a.decisions AS decisions, a.pagerank AS pagerank, a.title AS title
