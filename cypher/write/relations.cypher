// Relates domains by the weights between their articles.
UNWIND $rows AS row
MATCH (first:Domain {id: row.first}), (second:Domain {id: row.second})
CREATE (first)-[r:RELATED]->(second) SET r.weight = row.weight
