// How is co-citation given to GDS?
// Run this before the next two slides. A pair is stored once, so the projection must be undirected, and it needs the weights. Otherwise PageRank is wrong, and GDS does not warn. The thresholds are those of the studies.
// :param {minDecisions: 2, minWeight: 1}
CALL gds.graph.drop('articles', false) YIELD graphName
WITH count(graphName) AS dropped
MATCH (a:Article)-[c:CO_CITED]->(b)
WHERE a.decisions >= $minDecisions AND b.decisions >= $minDecisions AND c.weight >= $minWeight
WITH gds.graph.project('articles', a, b, {relationshipProperties: c {.weight}}, {undirectedRelationshipTypes: ['*']}) AS g
RETURN g.graphName AS graph, g.nodeCount AS articles, g.relationshipCount / 2 AS pairs
