// Which articles are cited in the same company as this one?
// Bounded: the similarity study keeps ten for each article.
// :param {article: 'ЦК 625'}
MATCH (:Article {name: $article})-[s:SIMILAR]->(other)
RETURN other.name AS article, s.score AS similarity, other.title AS title
ORDER BY similarity DESC, article
