// Projects the co-citation graph of some articles in some years and justice kinds.
// Weights are not stored by justice kind, so this counts them from CITES, which takes about a minute a million decisions.
CALL () {
  UNWIND range(0, size($keys) - 1) AS source
  RETURN source, null AS target, null AS weight
  UNION ALL
  UNWIND $keys AS key
  CALL (key) {
    MATCH (:Article {key: key})<-[:CITES]-(h:Decision)
    WHERE coalesce(h.year, 0) >= $from AND coalesce(h.year, 0) <= $to AND ($kinds IS NULL OR h.justiceKind IN $kinds)
    MATCH (h)-[:CITES]->(b)
    RETURN b, count(*) AS weight
  }
  WITH $ids[key] AS source, $ids[b.key] AS target, weight
  WHERE source < target AND weight >= $minWeight
  RETURN source, target, weight
}
WITH gds.graph.project($graph, source, target, {relationshipProperties: {weight: coalesce(weight, 0)}},
                       {undirectedRelationshipTypes: ['*'], readConcurrency: 1}) AS projected
RETURN projected.relationshipCount AS relationships
