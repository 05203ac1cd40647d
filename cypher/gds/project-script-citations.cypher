// Projects the selected decisions and those of their articles that have these $keys. An edge weighs as many as its mentions.
UNWIND $keys AS key
MATCH (a:Article {key: key})<-[c:CITES]-(h:Decision)
WHERE ($roles IS NULL OR c.role IN $roles) AND {selected h}
WITH gds.graph.project($graph, h, a,
                       {sourceNodeLabels: 'Decision', targetNodeLabels: 'Article', relationshipType: 'CITES', relationshipProperties: {weight: c.count}},
                       {inverseIndexedRelationshipTypes: ['*'], readConcurrency: 1}) AS projected
RETURN projected.relationshipCount AS relationships
