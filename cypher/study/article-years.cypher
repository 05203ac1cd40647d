// How often is each article cited in each year?
// :param {from: 0, to: 9999, kinds: null}
MATCH (h:Cohort)
WHERE h.year IS NOT NULL AND coalesce(h.year, 0) >= $from AND coalesce(h.year, 0) <= $to AND ($kinds IS NULL OR h.justiceKind IN $kinds)
MATCH (a:Article)-[c:CITED_IN]->(h)
WITH a, h.year AS year, sum(c.citations) AS citations
ORDER BY year
WITH a, collect(year) AS years, collect(citations) AS citations
OPTIONAL MATCH (a)-[:PART_OF]->(unknown:Act {catalogued: false})
RETURN a.key AS key, a.name AS name, years, citations,
       CASE WHEN a.strays > 0 THEN a.firstCited.year END AS firstYear, a.lastCited.year AS lastYear,
       coalesce(unknown.decisions, unknown.citations) AS unknownLawDecisions
ORDER BY key
