// What is known of this article?
// :param {article: 'ЦК 625'}
MATCH (a:Article {name: $article})
OPTIONAL MATCH (a)-[:IN_DOMAIN]->(d:Domain)
RETURN a.name AS article, a.title AS title, a.decisions AS decisions, a.citations AS citations, a.firstCited AS firstCited,
       a.lastCited AS lastCited, a.pagerank AS pagerank, a.authority AS authority, d.name AS domain
