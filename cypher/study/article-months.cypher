// How often is each of these articles cited in each month?
// :param {keys: ['ЦК@2003:625'], kinds: null}
UNWIND $keys AS key
MATCH (:Article {key: key})-[c:CITED_IN]->(h) WHERE h.year IS NOT NULL AND ($kinds IS NULL OR h.justiceKind IN $kinds)
RETURN key, h.year AS year, c.months AS months
