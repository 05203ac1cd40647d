// Sets the vectors of articles.
UNWIND $rows AS row
MATCH (a:Article {key: row.key})
CALL db.create.setNodeVectorProperty(a, 'embedding', row.vector)
