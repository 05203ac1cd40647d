// Changes many relationships of each of some nodes. A row is the node's id, and the properties that differ by the id of the other end.
UNWIND $rows AS row
MATCH (a) WHERE elementId(a) = row[0]
WITH a, row[1] AS changes
MATCH (a)-[r:CITES]->(b)
WITH r, changes[elementId(b)] AS values WHERE values IS NOT NULL
SET r += values
RETURN count(*) AS relationships
