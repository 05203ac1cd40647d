// Which articles of older acts are first cited on or after a day, and how often in each month since?
// An article is new only if no edition of its act was cited under its number before.
// :param {since: '2009-01-01', minCitations: 50, from: 0, to: 9999, kinds: null}
MATCH (a:Article)-[:PART_OF]->(whole)
WITH a.act AS act, min(coalesce(whole.firstCited, a.firstCited)) AS actFirst, collect(a) AS articles
WHERE actFirst < date($since)
UNWIND articles AS a
WITH act + ' ' + a.number AS name, min(a.firstCited) AS first, sum(a.citations) AS citations, collect(a) AS editions
WHERE first >= date($since) AND citations >= $minCitations
UNWIND editions AS a
MATCH (a)-[c:CITED_IN]->(h:Cohort)
WHERE h.year IS NOT NULL AND coalesce(h.year, 0) >= $from AND coalesce(h.year, 0) <= $to AND ($kinds IS NULL OR h.justiceKind IN $kinds)
RETURN name, toString(first) AS first, collect({year: h.year, months: c.months}) AS cells
ORDER BY name
