// Which regions do the courts have?
MATCH (c:Court) WHERE c.region IS NOT NULL
RETURN DISTINCT c.region AS value, c.region AS caption, [c.region] AS names
ORDER BY value
