// Removes a batch of what the similarity study wrote.
MATCH ()-[s:SIMILAR]->()
WITH s LIMIT 50000
DELETE s
RETURN count(*) = 50000 AS more
