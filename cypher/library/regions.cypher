// How many courts and decisions does each region have?
MATCH (c:Court)
RETURN c.region AS region, count(*) AS courts, sum(c.decisions) AS decisions
ORDER BY decisions DESC, region
