// Removes relationships. A row is the ids of the two ends.
UNWIND $rows AS row
MATCH (a) WHERE elementId(a) = row[0]
MATCH (b) WHERE elementId(b) = row[1]
CALL (a, b) { MATCH (a)-[r:CITES]->(b) RETURN r }
DELETE r
RETURN count(*) AS relationships
