// Which articles tie these two domains together?
// Bounded: it weighs the ties of each domain's most cited articles, as many as «candidates», the first LIMIT, says.
// :param {domain: 1, otherDomain: 2, candidates: 50, limit: 20}
UNWIND [[$domain, $otherDomain], [$otherDomain, $domain]] AS pair
CALL (pair) {
  MATCH (a:Article)-[:IN_DOMAIN]->(:Domain {id: pair[0]})
  RETURN a ORDER BY a.decisions DESC, a.key LIMIT toInteger($candidates)
}
MATCH (a)-[c:CO_CITED]-(other) WHERE other.community = pair[1]
WITH a, sum(c.weight) AS weight
RETURN a.name AS article, a.community AS domain, weight, a.title AS title
ORDER BY weight DESC, a.key LIMIT toInteger($limit)
