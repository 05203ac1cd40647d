// By which names does each source go? It gives those with just this name, or with none given the most cited.
// :param {name: ''}
MATCH (s:Source)
WITH s, [name IN [s.name, s.title, s.application] WHERE name IS NOT NULL] AS names
WHERE $name = '' OR s.name = $name
RETURN s.key AS value, s.name + ' (' + s.key + ')' AS caption, names
ORDER BY s.citedBy DESC, value LIMIT 20000
