// Relates domains by the weights between their articles.
UNWIND $rows AS row
MATCH (first:Domain {id: row.first}), (second:Domain {id: row.second})
CREATE (first)-[:RELATED {weight: row.weight}]->(second)
