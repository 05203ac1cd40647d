// Does this graph know of precedents and of parts, and up to which day?
MATCH (c:Corpus)
RETURN c.precedents IS NOT NULL AS hasPrecedents, toString(c.lastDay) AS lastDay, c.hasParts IS NOT NULL AS hasParts
