// Which extraction does the graph hold? The write keeps out any other update until this transaction ends.
MATCH (c:Corpus) SET c.digest = c.digest
RETURN c.digest AS digest
