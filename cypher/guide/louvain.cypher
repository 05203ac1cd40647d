// Which communities does Louvain find?
// The study communities has its own threshold, so this makes a second projection. Louvain depends on the order of the nodes, so some articles may differ from the study.
// :param {minCitations: 2, minWeight: 1, limit: 10}
CALL gds.graph.drop('domains', false) YIELD graphName
WITH count(graphName) AS dropped
MATCH (a:Article)-[c:CO_CITED]->(b)
WHERE a.citations >= $minCitations AND b.citations >= $minCitations AND c.weight >= $minWeight
WITH gds.graph.project('domains', a, b, {relationshipProperties: c {.weight}}, {undirectedRelationshipTypes: ['*']}) AS g
CALL gds.louvain.stream(g.graphName, {relationshipWeightProperty: 'weight', concurrency: 1, maxIterations: 50}) YIELD nodeId, communityId
WITH communityId, gds.util.asNode(nodeId) AS a ORDER BY a.citations DESC, a.key
WITH communityId, collect(a) AS members, sum(a.citations) AS citations
RETURN [a IN members[..5] | a.name] AS leading, size(members) AS articles, members[0].community AS domainOfTheStudy,
       size([a IN members WHERE a.community = members[0].community]) AS inThatDomain
ORDER BY citations DESC, leading LIMIT toInteger($limit)
