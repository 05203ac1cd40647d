// How often is this article cited in each year?
// :param {article: 'ЦК 625'}
MATCH (:Article {name: $article})-[c:CITED_IN]->(h:Cohort)
WITH h.year AS year, sum(c.decisions) AS decisions, sum(c.citations) AS citations
CALL (year) { MATCH (all:Cohort) WHERE coalesce(all.year, 0) = coalesce(year, 0) RETURN sum(all.decisions) AS total }
RETURN year, decisions, citations, round(1000.0 * decisions / total, 2) AS perThousandDecisions
ORDER BY year
