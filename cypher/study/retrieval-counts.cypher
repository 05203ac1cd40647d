// How many decisions cite each article in each year?
MATCH (a:Article)
CALL (a) {
  MATCH (a)-[c:CITED_IN]->(h:Cohort) WHERE h.year IS NOT NULL
  RETURN collect(h.year) AS years, collect(c.decisions) AS decisions
}
RETURN a.key AS key, years, decisions
