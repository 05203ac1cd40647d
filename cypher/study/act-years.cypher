// How often is each edition of these acts cited in each year?
// :param {acts: ['ЦПК', 'КПК'], from: 0, to: 9999, kinds: null}
MATCH (act:Act)<-[:PART_OF]-(:Article)-[c:CITED_IN]->(h:Cohort)
WHERE act.name IN $acts AND h.year IS NOT NULL AND coalesce(h.year, 0) >= $from AND coalesce(h.year, 0) <= $to AND ($kinds IS NULL OR h.justiceKind IN $kinds)
RETURN act.name AS act, act.key AS edition, h.year AS year, sum(c.citations) AS citations
ORDER BY act, edition, year
