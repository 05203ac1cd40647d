// Copies an undirected projection as a directed one, with more relationships: $extra lists [source, target, weight].
CALL () {
  UNWIND range(0, $nodes - 1) AS source
  RETURN source, null AS target, 0.0 AS weight
  UNION ALL
  CALL gds.graph.relationshipProperty.stream($original, 'weight', ['*'], {concurrency: 1}) YIELD sourceNodeId, targetNodeId, propertyValue
  RETURN sourceNodeId AS source, targetNodeId AS target, propertyValue AS weight
  UNION ALL
  UNWIND $extra AS edge
  RETURN edge[0] AS source, edge[1] AS target, edge[2] AS weight
}
WITH gds.graph.project($graph, source, target, {relationshipProperties: {weight: weight}}, {readConcurrency: 1}) AS projected
RETURN projected.relationshipCount AS relationships
