// Which courts have these words, or parts of words, in their name or region?
// :param {words: 'суд', limit: 20}
MATCH (c:Court)
WHERE all(word IN split(toLower($words), ' ') WHERE toLower(coalesce(c.name, '') + ' ' + coalesce(c.region, '') + ' ' + c.code) CONTAINS word)
RETURN c.code AS court, c.name AS name, c.region AS region, c.instance AS instance, c.decisions AS decisions
ORDER BY decisions DESC, court LIMIT toInteger($limit)
