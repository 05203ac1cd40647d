// Which extraction is this graph made of?
MATCH (c:Corpus)
RETURN c.digest AS digest, c.decisions AS decisions, c.synthetic AS synthetic
