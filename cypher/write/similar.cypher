// Joins articles to those most like them.
UNWIND $rows AS row
MATCH (a:Article {key: row.key}), (other:Article {key: row.otherKey})
CREATE (a)-[:SIMILAR {score: row.score}]->(other)
