// Which articles should be cited next, beside these?
// Bounded: each article keeps its 50 strongest companions. The score is the mean share of their recent decisions that cite it.
// :param {articles: ['ЦК 625', 'ЦК 526'], limit: 10}
MATCH (a:Article) WHERE a.name IN $articles
WITH collect(a) AS given
UNWIND given AS a
MATCH (a)-[s:SUGGESTS]->(other) WHERE NOT other IN given
WITH other, a, 1.0 * s.recent / a.recent / size(given) AS share ORDER BY share DESC, a.key
WITH other, round(sum(share), 6) AS score, collect(a.name)[0] AS mostlyWith
RETURN other.name AS article, score, mostlyWith, other.title AS title, other.key AS key
ORDER BY score DESC, key LIMIT $limit
