// Which articles should be cited next, beside these?
// Bounded: each article keeps its 50 strongest companions. The score is the mean share of their recent decisions that cite it. «outOfForce» marks what is no longer law today.
// :param {articles: ['ЦК 625', 'ЦК 526'], limit: 10}
MATCH (a:Article) WHERE a.name IN $articles
WITH collect(a) AS given
UNWIND given AS a
MATCH (a)-[s:SUGGESTS]->(other) WHERE NOT other IN given
WITH other, a, 1.0 * s.recent / a.recent / size(given) AS share ORDER BY share DESC, a.key
WITH other, round(sum(share), 6) AS score, collect(a.name)[0] AS mostlyWith
MATCH (other)-[:PART_OF]->(act)
RETURN other.name AS article, score, mostlyWith, other.title AS title, other.key AS key,
       CASE WHEN act.inForceUntil <= date() THEN 'its act is out of force since ' + toString(act.inForceUntil)
            WHEN other.voidedOn <= date() THEN 'void since ' + toString(other.voidedOn)
            WHEN other.excludedOn <= date() THEN 'excluded since ' + toString(other.excludedOn)
            WHEN other.excludedNotBefore <= date() THEN 'excluded' END AS outOfForce
ORDER BY score DESC, key LIMIT toInteger($limit)
