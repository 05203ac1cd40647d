// By which names does each domain go?
MATCH (d:Domain)
RETURN d.id AS value, d.name + ' (' + d.id + ')' AS caption, [toString(d.id), d.name, d.nameUk] AS names
ORDER BY value
