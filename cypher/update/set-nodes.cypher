// Changes nodes. A row is an id and the properties that differ.
UNWIND $rows AS row
MATCH (n) WHERE elementId(n) = row[0]
SET n += row[1]
RETURN count(*) AS nodes
