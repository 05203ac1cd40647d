// Joins articles to those most like them.
UNWIND $rows AS row
MATCH (a:Article {key: row.key}), (other:Article {key: row.otherKey})
MERGE (a)-[s:SIMILAR]->(other) SET s.score = row.score
