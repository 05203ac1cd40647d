// When was each article first and last cited?
MATCH (a:Article)
RETURN a.key AS key, toString(a.firstCited) AS firstCited, toString(a.lastCited) AS lastCited
ORDER BY key
