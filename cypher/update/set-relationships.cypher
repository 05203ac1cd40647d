// Changes relationships. A row is the ids of the two ends and the properties that differ.
// With both ends known, Neo4j searches from the one that has fewer relationships.
UNWIND $rows AS row
MATCH (a) WHERE elementId(a) = row[0]
MATCH (b) WHERE elementId(b) = row[1]
CALL (a, b) { MATCH (a)-[r:CITES]->(b) RETURN r }
SET r += row[2]
RETURN count(*) AS relationships
