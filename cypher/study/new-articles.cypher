// Which articles are first cited long after their edition was?
// Each edition counts by itself, since one number may stand for other things in another.
// :param {since: '2009-01-01', runIn: 2, minCitations: 50}
MATCH (a:Article)-[:PART_OF]->(edition)
WHERE a.citations >= $minCitations AND a.firstCited >= date($since)
  // Release 1.0.0 did not keep an act's first citation.
  AND a.firstCited >= coalesce(edition.firstCited, COLLECT { MATCH (other)-[:PART_OF]->(edition) RETURN min(other.firstCited) }[0]) + duration({years: $runIn})
  AND NOT coalesce(a.firstCited < edition.inForceFrom + duration({years: $runIn}), false)
RETURN CASE WHEN edition.newest THEN a.act + ' ' + a.number ELSE a.name END AS name, toString(a.firstCited) AS first, [a.key] AS keys
ORDER BY name
