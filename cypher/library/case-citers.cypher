// Which decisions cited this case last?
// Bounded: a case keeps its latest 100; «citedBy» counts all.
// :param {case: '761/9584/15-ц', limit: 20}
MATCH (c:Case {number: $case})
UNWIND CASE WHEN c.latest IS NULL THEN [(c)<-[:CITES_CASE]-(d) | d.docId] ELSE c.latest[..$limit] END AS docId
MATCH (d:Decision {docId: docId})
RETURN docId, d.date AS date, [(d)-[:IN_CASE]->(own) | own.number][0] AS case, c.citedBy AS citedBy
ORDER BY coalesce(CASE WHEN d.impossibleDate IS NULL THEN date END, date('0001-01-01')) DESC, docId DESC LIMIT $limit
