// Puts articles into their domains.
MATCH (d:Domain)
WITH d ORDER BY d.id
WITH collect(d) AS domains
UNWIND $rows AS row
MATCH (a:Article {key: row.key})
WITH a, domains[row.domain - 1] AS d
SET a.community = d.id
CREATE (a)-[:IN_DOMAIN]->(d)
