// Removes a batch of the vectors of articles.
MATCH (a:Article) WHERE a.embedding IS NOT NULL
WITH a LIMIT 10000
REMOVE a.embedding
RETURN count(*) = 10000 AS more
