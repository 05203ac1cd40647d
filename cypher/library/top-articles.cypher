// Which articles are cited most, in a year or a justice kind if one is given?
// Justice kinds: 1 civil, 2 criminal, 3 commercial, 4 administrative, 5 administrative offences.
// :param {year: null, justiceKind: null, limit: 20}
CALL () {
  WITH 1 AS one WHERE $year IS NULL AND $justiceKind IS NULL
  MATCH (a:Article) RETURN a, a.decisions AS decisions
  UNION ALL
  WITH 1 AS one WHERE $year IS NOT NULL OR $justiceKind IS NOT NULL
  MATCH (h:Cohort) WHERE ($year IS NULL OR h.year = $year) AND ($justiceKind IS NULL OR h.justiceKind = $justiceKind)
  MATCH (a)-[c:CITED_IN]->(h) RETURN a, sum(c.decisions) AS decisions
}
WITH a, decisions ORDER BY decisions DESC, a.key LIMIT toInteger($limit)
RETURN a.name AS article, decisions, a.title AS title
