// Projects the co-citation graph of some articles in some years.
// $ids gives each key's place in $keys, which is its node's id: results then do not depend on the order of the store.
CALL () {
  UNWIND range(0, size($keys) - 1) AS source
  RETURN source, null AS target, null AS weight
  UNION ALL
  UNWIND $keys AS key
  MATCH (:Article {key: key})-[c:CO_CITED]->(b)
  WHERE c.weight >= $minWeight
  WITH key, b, CASE WHEN $from = 0 THEN c.weight ELSE
         reduce(sum = 0, i IN range(0, size(coalesce(c.years, [])) - 1) |
                sum + CASE WHEN $from <= c.years[i] <= $to THEN c.weights[i] ELSE 0 END) END AS weight
  WHERE weight >= $minWeight
  WITH $ids[key] AS source, $ids[b.key] AS target, weight
  WHERE target IS NOT NULL
  RETURN source, target, weight
}
WITH gds.graph.project($graph, source, target, {relationshipProperties: {weight: coalesce(weight, 0)}},
                       {undirectedRelationshipTypes: ['*'], readConcurrency: 1}) AS projected
RETURN projected.relationshipCount AS relationships
