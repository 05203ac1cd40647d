// Which decisions cited this by-law or other source last?
// Bounded: a source keeps its latest 100; «citedBy» counts all.
// :param {source: 'КМУ 1306/2001', limit: 20}
MATCH (s:Source {key: $source})
UNWIND CASE WHEN s.latest IS NULL THEN [(s)<-[:CITES_SOURCE]-(d) | d.docId] ELSE s.latest[..toInteger($limit)] END AS docId
MATCH (d:Decision {docId: docId})
RETURN docId, d.date AS date, [(d)-[:IN_CASE]->(own) | own.number][0] AS case, s.citedBy AS citedBy,
       CASE WHEN EXISTS { (:Corpus {synthetic: 0}) } AND docId < 2 ^ 52 THEN 'https://reyestr.court.gov.ua/Review/' + docId END AS link
ORDER BY coalesce(CASE WHEN d.impossibleDate IS NULL THEN date END, date('0001-01-01')) DESC, docId DESC LIMIT toInteger($limit)
