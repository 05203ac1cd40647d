// Sets the scores of articles.
UNWIND $rows AS row
MATCH (a:Article {key: row.key})
SET a.pagerank = row.pagerank, a.eigenvector = row.eigenvector, a.authority = row.authority
