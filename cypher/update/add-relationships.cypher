// Makes relationships. A row is the ids of the two ends and the properties. The program puts each type in the place of this one.
UNWIND $rows AS row
MATCH (a) WHERE elementId(a) = row[0]
MATCH (b) WHERE elementId(b) = row[1]
CREATE (a)-[r:CITES]->(b) SET r = row[2]
RETURN count(*) AS relationships
