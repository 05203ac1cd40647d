// How many rulings were departed from in each year, and how many more were first reported so?
// :param {from: 0, to: 9999, kinds: null}
MATCH (r:Ruling) WHERE r.reliedAfter >= 0
MATCH (d:Decision {docId: r.departedBy}) WHERE coalesce(d.year, 0) >= $from AND coalesce(d.year, 0) <= $to AND ($kinds IS NULL OR d.justiceKind IN $kinds)
RETURN d.year AS year, count(CASE WHEN NOT r.departureReported THEN 1 END) AS departed,
       count(CASE WHEN r.departureReported THEN 1 END) AS reported, sum(r.reliedAfter) AS reliedAfter
ORDER BY year
