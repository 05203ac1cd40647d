// Projects decision → ruling. A decision that is itself a cited ruling is that ruling's node, so rank flows on through it.
MATCH (d:Decision)-[:CITES_PRECEDENT]->(r:Ruling) WHERE {selected d}
WITH coalesce([(own:Ruling)-[:PUBLISHED_AS]->(d) | own][0], d) AS source, r
WITH gds.graph.project($graph, source, r, {}, {inverseIndexedRelationshipTypes: ['*'], readConcurrency: 1}) AS projected
RETURN coalesce(projected.relationshipCount, 0) AS relationships
