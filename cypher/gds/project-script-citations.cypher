// Projects the selected decisions and those of their articles that have these $keys. An edge weighs as many as its mentions.
UNWIND $keys AS key
MATCH (a:Article {key: key})<-[c:CITES]-(h:Decision)
WHERE coalesce(h.year, 0) >= $from AND coalesce(h.year, 0) <= $to AND ($kinds IS NULL OR h.justiceKind IN $kinds)
WITH gds.graph.project($graph, h, a,
                       {sourceNodeLabels: 'Decision', targetNodeLabels: 'Article', relationshipType: 'CITES', relationshipProperties: {weight: c.count}},
                       {inverseIndexedRelationshipTypes: ['*'], readConcurrency: 1}) AS projected
RETURN projected.relationshipCount AS relationships
