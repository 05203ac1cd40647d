// Which parts of this article are cited in each year?
// Caution: a decision counts for each part that it names, and for none if it names only the article.
// :param {article: 'ЦК 625', part: ''}
MATCH (:Article {name: $article})-[c:CITED_IN WHERE c.parts IS NOT NULL]->(h:Cohort)
UNWIND range(0, size(c.parts) - 1) AS i
WITH c.parts[i] AS part, h.year AS year, sum(c.partDecisions[i]) AS decisions, sum(c.partCitations[i]) AS citations
WHERE $part IN ['', part]
RETURN part, year, decisions, citations
ORDER BY toFloat(split(part, '-')[0]), part, year
