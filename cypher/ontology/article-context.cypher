// An article with the articles that are cited with it, within its domain and across, and those most like it.
// :param {key: 'ЦК@2003:625', limit: 10}
MATCH (a:Article {key: $key})
CALL (a) {
  MATCH (a)-[c:CO_CITED]-(other)
  WITH other, c.weight AS weight ORDER BY weight DESC, other.key
  RETURN collect(other {article: other.name, .title, domain: other.community, decisions: weight}) AS all
}
RETURN a {.key, article: a.name, .title, .decisions, .citations, firstCited: toString(a.firstCited), lastCited: toString(a.lastCited),
  neighbours: all[..$limit],
  bridges: [other IN all WHERE other.domain <> a.community][..$limit],
  similar: COLLECT { MATCH (a)-[s:SIMILAR]->(other) RETURN other.name ORDER BY s.score DESC, other.key LIMIT $limit }} AS context
