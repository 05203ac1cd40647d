// Projects decisions and the articles that they cite. An article's id is its place in $keys, and a decision's
// is its docId after those.
CALL () {
  UNWIND range(0, size($keys) - 1) AS source
  RETURN source, null AS target
  UNION ALL
  UNWIND range(0, size($keys) - 1) AS target
  MATCH (:Article {key: $keys[target]})<-[c:CITES]-(h:Decision)
  WHERE ($roles IS NULL OR c.role IN $roles) AND {selected h}
  WITH h.docId + size($keys) AS source, target
  ORDER BY source, target
  RETURN source, target
}
WITH gds.graph.project($graph, source, target, {}, {inverseIndexedRelationshipTypes: ['*'], readConcurrency: 1}) AS projected
RETURN projected.relationshipCount AS relationships
