// Which decisions of a court, a category or some years cite at least k articles, and how many do they cite?
// :param {court: 100, category: null, k: 3, limit: 20001, from: 0, to: 9999, kinds: null, forms: null, courts: null, roles: null}
CALL () {
  MATCH (:Court {code: $court})<-[:DECIDED_BY]-(h:Decision) RETURN h
  UNION ALL
  WITH 1 AS one WHERE $court IS NULL
  MATCH (h:Decision) RETURN h
}
WITH h
WHERE ($category IS NULL OR h.categoryCode = $category) AND {selected h}
WITH h, COUNT { (h)-[c:CITES]->() WHERE $roles IS NULL OR c.role IN $roles } AS articles
WHERE articles >= $k
WITH h, articles LIMIT $limit
RETURN h.docId AS docId, articles
ORDER BY docId
