// Every court, with the store's number of it.
MATCH (c:Court)
RETURN id(c) AS id, c.code AS code, c.region AS region, c.instance AS instance
ORDER BY code
