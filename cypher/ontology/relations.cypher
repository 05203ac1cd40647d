// The weights between domains.
MATCH (first:Domain)-[r:RELATED]->(second:Domain)
RETURN first.id AS first, second.id AS second, r.weight AS weight
ORDER BY first, second
