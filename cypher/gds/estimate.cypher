// How much memory does a weighted graph of this size take?
// :param {nodes: 9000, relationships: 4000000}
CALL gds.graph.project.estimate('*', '*', {nodeCount: $nodes, relationshipCount: $relationships, relationshipProperties: 'weight'})
YIELD bytesMax
RETURN bytesMax AS bytes
