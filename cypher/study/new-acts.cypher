// Which acts are first cited on or after a day, and how often in each month since?
// Editions count as one act, since an edition that was inferred from the date is no evidence of adoption.
// :param {since: '2009-01-01', minCitations: 50, from: 0, to: 9999, kinds: null}
MATCH (a:Article)-[:PART_OF]->(act)
WITH a.act AS name, min(coalesce(act.firstCited, a.firstCited)) AS first, sum(a.citations) AS citations, collect(a) AS articles
WHERE first >= date($since) AND citations >= $minCitations
UNWIND articles AS a
MATCH (a)-[c:CITED_IN]->(h:Cohort)
WHERE h.year IS NOT NULL AND coalesce(h.year, 0) >= $from AND coalesce(h.year, 0) <= $to AND ($kinds IS NULL OR h.justiceKind IN $kinds)
RETURN name, toString(first) AS first, collect({year: h.year, months: c.months}) AS cells
ORDER BY name
