// Which decisions cited this by-law or other source last?
// Bounded: a source keeps its latest 100; «citedBy» counts all. «top-sources» gives the keys.
// :param {source: 'КМУ 1306/2001', limit: 20}
MATCH (s:Source {key: $source})
UNWIND CASE WHEN s.latest IS NULL THEN [(s)<-[:CITES_SOURCE]-(d) | d.docId] ELSE s.latest[..$limit] END AS docId
MATCH (d:Decision {docId: docId})
RETURN docId, d.date AS date, [(d)-[:IN_CASE]->(own) | own.number][0] AS case, s.citedBy AS citedBy
ORDER BY coalesce(CASE WHEN d.impossibleDate IS NULL THEN date END, date('0001-01-01')) DESC, docId DESC LIMIT $limit
