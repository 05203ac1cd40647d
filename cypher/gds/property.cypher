// A number that an algorithm kept in the projection.
CALL gds.graph.nodeProperty.stream($graph, $property) YIELD nodeId, propertyValue
RETURN nodeId AS node, toFloat(propertyValue) AS value
