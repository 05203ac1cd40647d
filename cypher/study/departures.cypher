// How many rulings were departed from in each year, and how many more were first reported so?
// :param {from: 0, to: 9999, kinds: null, forms: null, courts: null}
MATCH (r:Ruling) WHERE r.reliedAfter >= 0
MATCH (d:Decision {docId: r.departedBy}) WHERE {selected d}
RETURN d.year AS year, count(CASE WHEN NOT r.departureReported THEN 1 END) AS departed,
       count(CASE WHEN r.departureReported THEN 1 END) AS reported, sum(r.reliedAfter) AS reliedAfter
ORDER BY year
