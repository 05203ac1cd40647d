// How many relationships have this type? The store keeps the count, so no relationship is read.
MATCH ()-[r:CITES]->() WITH count(r) AS count
RETURN 'CITES' AS name, count
