// Projects pairs as project-pairs does, onto the articles with these $keys. An article with no pair is left out.
CALL () { UNWIND $keys AS key MATCH (a:Article {key: key}) RETURN collect(a) AS articles }
UNWIND range(0, $nodes - 1) AS source
WITH articles, source WHERE $rows[source] <> ''
UNWIND split($rows[source], ' ') AS text
WITH articles[source] AS source, articles[toInteger(text) % $nodes] AS target, toInteger(text) / $nodes AS weight
WITH gds.graph.project($graph, source, target,
                       {sourceNodeLabels: 'Article', targetNodeLabels: 'Article', relationshipType: 'CO_CITED', relationshipProperties: {weight: weight}},
                       {undirectedRelationshipTypes: ['*'], readConcurrency: 1}) AS projected
RETURN projected.relationshipCount AS relationships
