// How many nodes have this label? The store keeps the count, so no node is read.
MATCH (n:Decision) WITH count(n) AS count
RETURN 'Decision' AS name, count
