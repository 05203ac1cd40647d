// Does this graph know of precedents, and up to which day?
MATCH (c:Corpus)
RETURN c.precedents IS NOT NULL AS hasPrecedents, toString(c.lastDay) AS lastDay
