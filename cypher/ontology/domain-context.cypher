// A domain's hubs, its articles with most weight outside it, and its neighbouring domains.
// Bounded: bridges are sought among its 100 most cited articles.
// :param {domain: 1, limit: 10}
MATCH (d:Domain {id: $domain})
CALL (d) { MATCH (a)-[:IN_DOMAIN]->(d) WITH a ORDER BY a.decisions DESC, a.key LIMIT 100 RETURN collect(a) AS top }
CALL (d, top) {
  UNWIND top AS a
  MATCH (a)-[c:CO_CITED]-(other) WHERE other.community <> d.id
  WITH a, sum(c.weight) AS weight ORDER BY weight DESC, a.key LIMIT $limit
  RETURN collect(a {article: a.name, .title, weightOutside: weight}) AS bridges
}
RETURN d {.id, .name, .nameUk, .articles, .citations,
  hubs: [a IN top[..$limit] | a {article: a.name, .title, .decisions}],
  bridges: bridges,
  neighbours: COLLECT {
    MATCH (d)-[r:RELATED]-(other)
    RETURN other {.id, .name, weight: r.weight} ORDER BY r.weight DESC, other.id LIMIT $limit
  }} AS context
