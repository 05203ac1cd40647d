// By which names does each court go?
MATCH (c:Court)
RETURN c.code AS value, coalesce(c.name, 'court') + ' (' + c.code + ')' AS caption, [name IN [toString(c.code), c.name, c.name + ' (' + c.code + ')'] WHERE name IS NOT NULL] AS names
ORDER BY value
