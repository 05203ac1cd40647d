// Projects some decisions and the articles that they cite. A decision's id is its place in $docIds, and an article's
// comes after those.
CALL () {
  UNWIND range(0, size($docIds) - 1) AS source
  RETURN source, null AS target
  UNION ALL
  UNWIND range(0, size($docIds) - 1) AS source
  MATCH (:Decision {docId: $docIds[source]})-[c:CITES]->(a) WHERE $roles IS NULL OR c.role IN $roles
  RETURN source, size($docIds) + $ids[a.key] AS target
}
WITH gds.graph.project($graph, source, target, {}, {readConcurrency: 1}) AS projected
RETURN projected.relationshipCount AS relationships
