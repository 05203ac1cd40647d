// Sets the scores of rulings.
UNWIND $rows AS row
MATCH (r:Ruling {key: row.key})
SET r.pagerank = row.pagerank, r.authority = row.authority, r.ageRank = row.ageRank
