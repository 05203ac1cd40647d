// Which articles are first cited long after their edition was, and how often in each month since?
// Each edition counts by itself, since one number may stand for other things in another.
// :param {since: '2009-01-01', runIn: 2, minCitations: 50, from: 0, to: 9999, kinds: null}
MATCH (a:Article)-[:PART_OF]->(edition)
WHERE a.citations >= $minCitations AND a.firstCited >= date($since)
  // Release 1.0.0 did not keep an act's first citation.
  AND a.firstCited >= coalesce(edition.firstCited, COLLECT { MATCH (other)-[:PART_OF]->(edition) RETURN min(other.firstCited) }[0]) + duration({years: $runIn})
  AND NOT coalesce(a.firstCited < edition.inForceFrom + duration({years: $runIn}), false)
MATCH (a)-[c:CITED_IN]->(h:Cohort)
WHERE h.year IS NOT NULL AND coalesce(h.year, 0) >= $from AND coalesce(h.year, 0) <= $to AND ($kinds IS NULL OR h.justiceKind IN $kinds)
RETURN CASE WHEN edition.newest THEN a.act + ' ' + a.number ELSE a.name END AS name, toString(a.firstCited) AS first,
       collect({year: h.year, months: c.months}) AS cells
ORDER BY name
