// How often is this article, or a part of it, cited in each year?
// :param {article: 'ЦК 625', part: ''}
MATCH (:Article {name: $article})-[c:CITED_IN]->(h:Cohort)
WITH h, c, [i IN range(0, coalesce(size(c.parts), 0) - 1) WHERE c.parts[i] = $part][0] AS i WHERE $part = '' OR i IS NOT NULL
WITH h.year AS year, sum(coalesce(c.partDecisions[i], c.decisions)) AS decisions, sum(coalesce(c.partCitations[i], c.citations)) AS citations
CALL (year) { MATCH (all:Cohort) WHERE coalesce(all.year, 0) = coalesce(year, 0) RETURN sum(all.decisions) AS total }
RETURN year, decisions, citations, round(1000.0 * decisions / total, 2) AS perThousandDecisions
ORDER BY year
