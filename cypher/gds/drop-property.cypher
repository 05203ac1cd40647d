// Drops a number that an algorithm kept in the projection, if it is there.
CALL gds.graph.nodeProperties.drop($graph, [$property], {failIfMissing: false}) YIELD propertiesRemoved
RETURN propertiesRemoved
