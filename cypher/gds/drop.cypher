// Drops a projection, if it is there.
// :param {graph: 'cocited'}
CALL gds.graph.drop($graph, false) YIELD graphName
RETURN graphName
