// How many nodes of each label and relationships of each type does the store hold?
CALL db.stats.retrieve('GRAPH COUNTS') YIELD data
UNWIND [n IN data.nodes WHERE n.label IS NOT NULL] +
       [r IN data.relationships WHERE r.relationshipType IS NOT NULL AND r.startLabel IS NULL AND r.endLabel IS NULL] AS entry
RETURN coalesce(entry.label, entry.relationshipType) AS name, entry.count AS count
ORDER BY name
