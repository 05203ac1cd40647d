// Which parts of this article are cited?
// :param {article: 'ЦК 625'}
MATCH (:Article {name: $article})-[c:CITED_IN]->()
UNWIND c.parts AS part
RETURN DISTINCT part
