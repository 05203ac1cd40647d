// What do the weights between each two groups of nodes add up to? $groups gives each node's group.
CALL gds.graph.relationshipProperty.stream($graph, 'weight', ['*'], {concurrency: 1}) YIELD sourceNodeId, targetNodeId, propertyValue
WITH $groups[sourceNodeId] AS first, $groups[targetNodeId] AS second, propertyValue
WHERE first < second
RETURN first, second, toInteger(sum(propertyValue)) AS weight
ORDER BY first, second
