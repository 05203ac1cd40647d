// Removes the vectors of articles.
MATCH (a:Article) WHERE a.embedding IS NOT NULL
CALL (a) { REMOVE a.embedding } IN TRANSACTIONS OF 10000 ROWS
