// The same pairs, with their weights in some years and justice kinds.
// Weights are not stored by justice kind, so this counts them from CITES, which takes about a minute a million decisions.
// :param {keys: ['ЦК@2003:625'], among: null, minWeight: 1, from: 0, to: 9999, kinds: [1]}
UNWIND $keys AS key
CALL (key) {
  MATCH (:Article {key: key})<-[:CITES]-(h:Decision)
  WHERE coalesce(h.year, 0) >= $from AND coalesce(h.year, 0) <= $to AND h.justiceKind IN $kinds
  MATCH (h)-[:CITES]->(b)
  WITH b, count(*) AS weight
  WHERE b.key > key AND weight >= $minWeight AND ($among IS NULL OR id(b) IN $among)
  RETURN collect(id(b)) AS others, collect(weight) AS totals
}
RETURN key, others, totals, [] AS years, [] AS weights
