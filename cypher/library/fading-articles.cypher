// Which articles lost most of their share of decisions between two years?
// Both years must have decisions.
// :param {fromYear: 2016, year: 2024, limit: 20}
WITH [$fromYear, $year] AS years
WHERE $fromYear <> $year AND EXISTS { (:Cohort {year: $year}) }
UNWIND years AS year
MATCH (h:Cohort {year: year})
WITH year, collect(h) AS cohorts, sum(h.decisions) AS total
UNWIND cohorts AS h
MATCH (a)-[c:CITED_IN]->(h)
WITH a, sum(CASE year WHEN $fromYear THEN 1000.0 * c.decisions / total ELSE 0.0 END) AS before,
        sum(CASE year WHEN $fromYear THEN 0.0 ELSE 1000.0 * c.decisions / total END) AS after
WHERE after < before / 2
RETURN a.name AS article, round(before, 2) AS perThousandBefore, round(after, 2) AS perThousandAfter, a.lastCited AS lastCited
ORDER BY before - after DESC, a.key LIMIT toInteger($limit)
