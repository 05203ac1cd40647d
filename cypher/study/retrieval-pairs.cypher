// The pairs among some articles, with their weights by year. $ids gives each key's number.
// :param {keys: ['ЦК@2003:625'], ids: {}}
UNWIND $keys AS key
CALL (key) {
  MATCH (:Article {key: key})-[c:CO_CITED]->(b)
  WITH c, $ids[b.key] AS other WHERE other IS NOT NULL AND c.years IS NOT NULL
  RETURN collect(other) AS others, collect(c.years) AS years, collect(c.weights) AS weights
}
RETURN $ids[key] AS article, others, years, weights
