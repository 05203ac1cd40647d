// Which projections did an analysis leave when it was killed?
// :param {prefix: 'edrsr-'}
CALL gds.graph.list() YIELD graphName
WHERE graphName STARTS WITH $prefix
RETURN graphName
