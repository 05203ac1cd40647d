// Projects undirected weighted pairs. A node's id is its place in $rows, so results do not depend on the order of the store.
// A row lists a node's pairs as text, which takes a fifth of the memory of a list: each is weight × $nodes + the other node.
CALL () {
  UNWIND range(0, $nodes - 1) AS source
  RETURN source, null AS target, 0 AS weight
  UNION ALL
  UNWIND range(0, $nodes - 1) AS source
  WITH source WHERE $rows[source] <> ''
  UNWIND split($rows[source], ' ') AS text
  WITH source, toInteger(text) AS pair
  RETURN source, pair % $nodes AS target, pair / $nodes AS weight
}
WITH gds.graph.project($graph, source, target, {relationshipProperties: {weight: weight}},
                       {undirectedRelationshipTypes: ['*'], readConcurrency: 1}) AS projected
RETURN projected.relationshipCount AS relationships
