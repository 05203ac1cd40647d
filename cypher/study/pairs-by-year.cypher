// The same pairs, also with their weights by year.
// :param {keys: ['ЦК@2003:625'], among: null, minWeight: 1}
UNWIND $keys AS key
CALL (key) {
  MATCH (:Article {key: key})-[c:CO_CITED]->(b) WHERE $among IS NULL OR id(b) IN $among
  WITH c, id(b) AS other, c.weight AS weight WHERE weight >= $minWeight
  RETURN collect(other) AS others, collect(weight) AS totals, collect(coalesce(c.years, [])) AS years, collect(coalesce(c.weights, [])) AS weights
}
RETURN key, others, totals, years, weights
