// How many whole years old are rulings when they are cited? The age is null where a day is missing or the ruling is later.
// :param {from: 0, to: 9999, kinds: null, forms: null, courts: null}
MATCH (d:Decision)-[:CITES_PRECEDENT]->(r:Ruling) WHERE {selected d}
WITH CASE WHEN d.impossibleDate IS NULL AND r.date <= d.date THEN duration.inMonths(r.date, d.date).years END AS years
RETURN years, count(*) AS citations ORDER BY years
