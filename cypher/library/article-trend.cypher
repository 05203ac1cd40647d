// How often is this article, or a part of it, cited in each year?
// Undated decisions are left out, and so are years with less than 5% of the decisions of a typical year.
// :param {article: 'ЦК 625', part: ''}
MATCH (all:Cohort) WHERE all.year IS NOT NULL
WITH all.year AS year, sum(all.decisions) AS total ORDER BY total
WITH collect({year: year, total: total}) AS years, collect(total) AS totals, sum(total) AS dated
// The typical year is that of the median decision.
WITH years, [i IN range(0, size(totals) - 1) WHERE 2 * reduce(n = 0, x IN totals[..i + 1] | n + x) >= dated | totals[i]][0] AS typical
MATCH (:Article {name: $article})-[c:CITED_IN]->(h:Cohort)
WITH h, c, [y IN years WHERE y.year = h.year AND y.total >= 0.05 * typical | y.total][0] AS total,
     [i IN range(0, coalesce(size(c.parts), 0) - 1) WHERE c.parts[i] = $part][0] AS i
WHERE total IS NOT NULL AND ($part = '' OR i IS NOT NULL)
WITH h.year AS year, total, sum(coalesce(c.partDecisions[i], c.decisions)) AS decisions, sum(coalesce(c.partCitations[i], c.citations)) AS citations
RETURN year, decisions, citations, round(1000.0 * decisions / total, 2) AS perThousandDecisions
ORDER BY year
