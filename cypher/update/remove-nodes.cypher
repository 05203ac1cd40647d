// Removes nodes, with what the studies have joined to them.
UNWIND $rows AS id
MATCH (n) WHERE elementId(n) = id
DETACH DELETE n
RETURN count(*) AS nodes
