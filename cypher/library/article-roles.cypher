// In whose words is this article cited in each year?
// Caution: a decision counts once, under the strongest role of its mentions.
// :param {article: 'ЦК 625'}
MATCH (:Article {name: $article})-[c:CITED_IN]->(h:Cohort)
RETURN h.year AS year, sum(c.decisions) AS decisions, sum(c.roles[0]) AS reasoning, sum(c.roles[1]) AS operative,
       sum(c.roles[2]) AS basis, sum(c.roles[3]) AS heading, sum(c.roles[4]) AS retold
ORDER BY year
