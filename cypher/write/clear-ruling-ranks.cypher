// Removes some of what the precedents study wrote, and says whether more is left.
MATCH (r:Ruling) WHERE r.pagerank IS NOT NULL
WITH r LIMIT 200000
REMOVE r.pagerank, r.authority, r.ageRank
RETURN count(*) = 200000 AS more
