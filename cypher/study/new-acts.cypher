// Which acts are first cited on or after a day, and which are their articles?
// Editions count as one act, since an edition that was inferred from the date is no evidence of adoption.
// :param {since: '2009-01-01', minCitations: 50}
MATCH (a:Article)-[:PART_OF]->(act)
WITH a.act AS name, min(coalesce(act.firstCited, a.firstCited)) AS first, sum(a.citations) AS citations, collect(a.key) AS keys
WHERE first >= date($since) AND citations >= $minCitations
RETURN name, toString(first) AS first, keys
ORDER BY name
