// How often is this article's number cited in each edition of its act?
// :param {article: 'ЦК 625'}
MATCH (given:Article {name: $article})
MATCH (a:Article {act: given.act, number: given.number})
RETURN a.name AS article, a.key AS key, a.decisions AS decisions, a.firstCited AS firstCited, a.lastCited AS lastCited
ORDER BY key
