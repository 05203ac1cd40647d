// How many whole years old are rulings when they are cited? The age is null where a day is missing or the ruling is later.
// :param {from: 0, to: 9999, kinds: null}
MATCH (d:Decision)-[:CITES_PRECEDENT]->(r:Ruling) WHERE coalesce(d.year, 0) >= $from AND coalesce(d.year, 0) <= $to AND ($kinds IS NULL OR d.justiceKind IN $kinds)
WITH CASE WHEN d.impossibleDate IS NULL AND r.date <= d.date THEN duration.inMonths(r.date, d.date).years END AS years
RETURN years, count(*) AS citations ORDER BY years
