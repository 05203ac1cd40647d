// How often is each of these articles cited in each year and justice kind? No year is 0, and no kind is -1.
// :param {keys: ['ЦК@2003:625'], kinds: null}
UNWIND $keys AS key
CALL (key) {
  MATCH (:Article {key: key})-[c:CITED_IN]->(h) WHERE $kinds IS NULL OR h.justiceKind IN $kinds
  RETURN collect(coalesce(h.year, 0)) AS years, collect(coalesce(h.justiceKind, -1)) AS kinds,
         collect(c.citations) AS citations, collect(c.decisions) AS decisions
}
RETURN years, kinds, citations, decisions
