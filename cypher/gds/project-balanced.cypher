// Projects pairs as project-pairs does, each weight times the $scales of its ends. Each node also gets two directed
// relationships: to itself with its weight in $loops, and to one more node with its weight in $rests.
CALL () {
  UNWIND range(0, $nodes - 1) AS source
  RETURN source, source AS target, 'OWN' AS type, $loops[source] AS weight
  UNION ALL
  UNWIND range(0, $nodes - 1) AS source
  RETURN source, $nodes AS target, 'OWN' AS type, $rests[source] AS weight
  UNION ALL
  UNWIND range(0, $nodes - 1) AS source
  WITH source, $scales[source] AS scale WHERE $rows[source] <> ''
  UNWIND split($rows[source], ' ') AS text
  WITH source, scale, toInteger(text) AS pair
  RETURN source, pair % $nodes AS target, 'PAIR' AS type, pair / $nodes * scale * $scales[pair % $nodes] AS weight
}
WITH gds.graph.project($graph, source, target, {relationshipType: type, relationshipProperties: {weight: weight}},
                       {undirectedRelationshipTypes: ['PAIR'], readConcurrency: 1}) AS projected
RETURN projected.relationshipCount AS relationships
