// Which decisions share at least k articles with this one, rare articles counting most?
// Bounded: for each article it looks at as many decisions as «candidates» says. Where that leaves some out, «complete» is false.
// :param {docId: 1, k: 3, candidates: 500, limit: 20}
MATCH (corpus:Corpus)
MATCH (d:Decision {docId: $docId})-[:CITES]->(a)
WITH corpus, d, a ORDER BY a.decisions, a.key
WITH corpus.decisions AS total, d, collect(a) AS articles
WHERE size(articles) >= $k
// A decision that shares k articles shares one that is not among the k - 1 most cited.
WITH total, d, articles, articles[..size(articles) - toInteger($k) + 1] AS rare
WITH total, d, articles, rare, all(a IN rare WHERE a.decisions <= $candidates) AS complete
CALL (rare) {
  UNWIND rare AS a
  CALL (a) { MATCH (a)<-[:CITES]-(other) RETURN other LIMIT toInteger($candidates) }
  RETURN DISTINCT other
}
WITH total, complete, other, [(other)-[:CITES]->(a) WHERE a IN articles | a] AS shared
WHERE other <> d AND size(shared) >= $k
RETURN other.docId AS docId, other.date AS date, size(shared) AS shared,
       round(reduce(sum = 0.0, a IN shared | sum + log(1.0 * total / a.decisions)), 3) AS score, complete,
       CASE WHEN EXISTS { (:Corpus {synthetic: 0}) } AND other.docId < 2 ^ 52 THEN 'https://reyestr.court.gov.ua/Review/' + other.docId END AS link
ORDER BY score DESC, docId DESC LIMIT toInteger($limit)
