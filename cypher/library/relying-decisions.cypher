// Which decisions relied on a ruling of this case last?
// Bounded: a ruling keeps the latest 100 that rely on it; «reliedOnBy» counts all.
// :param {case: '761/9584/15-ц', date: '', limit: 20}
MATCH (corpus:Corpus) WHERE corpus.precedents IS NOT NULL
WITH corpus, CASE WHEN $case =~ '.*/[0-9]+-[а-яіє]{1,2}' THEN left($case, size($case) - size(last(split($case, '-'))) - 1) ELSE $case END AS bare
MATCH (r:Ruling) WHERE (r.case IN [$case, bare] OR r.case STARTS WITH $case + '-') AND ($date = '' OR toString(r.date) = $date)
UNWIND CASE WHEN r.latest IS NULL THEN [(r)<-[:CITES_PRECEDENT {treatment: 'relied'}]-(d) | d.docId] ELSE r.latest[..$limit] END AS docId
MATCH (d:Decision {docId: docId})
RETURN docId, d.date AS date, [(d)-[:IN_CASE]->(own) | own.number][0] AS case, r.date AS rulingDate,
       coalesce(r.status, 'no_negative_treatment_found') AS status, r.reliedOnBy AS reliedOnBy, corpus.lastDay AS corpusUntil
ORDER BY coalesce(CASE WHEN d.impossibleDate IS NULL THEN date END, date('0001-01-01')) DESC, docId DESC, rulingDate LIMIT $limit
