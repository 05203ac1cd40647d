// How often is each article cited, in all and in each justice kind?
// :param {from: 0, to: 9999, kinds: null}
MATCH (h:Cohort)
WHERE coalesce(h.year, 0) >= $from AND coalesce(h.year, 0) <= $to AND ($kinds IS NULL OR h.justiceKind IN $kinds)
MATCH (a:Article)-[c:CITED_IN]->(h)
WITH a, h.justiceKind AS kind, sum(c.citations) AS citations, sum(c.decisions) AS decisions
ORDER BY kind
WITH a, sum(citations) AS citations, sum(decisions) AS decisions,
     collect(CASE WHEN kind IS NOT NULL THEN {justiceKind: kind, citations: citations} END) AS kinds
RETURN a.key AS key, a.name AS name, a.act AS act, a.title AS title, citations, decisions, kinds
ORDER BY key
