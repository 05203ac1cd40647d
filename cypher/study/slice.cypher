// Which decisions of a court, a category or some years cite at least k articles, and how many do they cite?
// :param {court: 100, category: null, k: 3, limit: 20001, from: 0, to: 9999, kinds: null}
CALL () {
  MATCH (:Court {code: $court})<-[:DECIDED_BY]-(h:Decision) RETURN h
  UNION ALL
  WITH 1 AS one WHERE $court IS NULL
  MATCH (h:Decision) RETURN h
}
WITH h
WHERE ($category IS NULL OR h.categoryCode = $category) AND coalesce(h.year, 0) >= $from AND coalesce(h.year, 0) <= $to AND ($kinds IS NULL OR h.justiceKind IN $kinds)
WITH h, COUNT { (h)-[:CITES]->() } AS articles
WHERE articles >= $k
WITH h, articles LIMIT $limit
RETURN h.docId AS docId, articles
ORDER BY docId
