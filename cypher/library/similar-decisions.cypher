// Which decisions share at least k articles with this one, rare articles counting most?
// Bounded: for each article it looks at as many decisions as «candidates», the first LIMIT, says. Where that leaves some out, «complete» is false.
// :param {docId: 1, k: 3, candidates: 500, limit: 20}
MATCH (corpus:Corpus)
MATCH (d:Decision {docId: $docId})-[:CITES]->(a)
WITH corpus, d, a ORDER BY a.decisions, a.key
WITH corpus.decisions AS total, d, collect(a) AS articles
WHERE size(articles) >= $k
// A decision that shares k articles shares one that is not among the k - 1 most cited.
WITH total, d, articles, articles[..size(articles) - toInteger($k) + 1] AS rare
CALL (rare) {
  UNWIND rare AS a
  CALL (a) { MATCH (a)<-[:CITES]-(other) WITH other LIMIT toInteger($candidates) RETURN collect(other) AS some }
  WITH collect(some) AS lists, sum(a.decisions - size(some)) = 0 AS complete
  UNWIND lists AS some
  UNWIND some AS other
  RETURN DISTINCT other, complete
}
WITH total, complete, other, [(other)-[:CITES]->(a) WHERE a IN articles | a] AS shared
WHERE other <> d AND size(shared) >= $k
RETURN other.docId AS docId, other.date AS date, size(shared) AS shared,
       round(reduce(sum = 0.0, a IN shared | sum + log(1.0 * total / a.decisions)), 3) AS score, complete,
       CASE WHEN EXISTS { (:Corpus {synthetic: 0}) } AND other.docId < 2 ^ 52 THEN 'https://reyestr.court.gov.ua/Review/' + other.docId END AS link
ORDER BY score DESC, docId DESC LIMIT toInteger($limit)
