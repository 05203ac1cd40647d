// The pairs that start at some articles, with their weights. With $among, only those that end at one of those.
// :param {keys: ['ЦК@2003:625'], among: null, minWeight: 1}
UNWIND $keys AS key
CALL (key) {
  MATCH (:Article {key: key})-[c:CO_CITED]->(b) WHERE $among IS NULL OR id(b) IN $among
  WITH id(b) AS other, c.weight AS weight WHERE weight >= $minWeight
  RETURN collect(other) AS others, collect(weight) AS totals
}
RETURN key, others, totals, [] AS years, [] AS weights
