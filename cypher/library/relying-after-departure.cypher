// Which decisions relied on a ruling after it was departed from?
// Bounded: a ruling keeps the latest 100 of those; «reliedAfter» counts all. With no case, the 100 rulings with the most are searched.
// :param {case: '', date: '', limit: 20}
MATCH (corpus:Corpus) WHERE corpus.precedents IS NOT NULL
WITH corpus, CASE WHEN $case =~ '.*/[0-9]+-[а-яіє]{1,2}' THEN left($case, size($case) - size(last(split($case, '-'))) - 1) ELSE $case END AS bare
CALL (bare) {
  MATCH (r:Ruling) WHERE (r.case IN [$case, bare] OR r.case STARTS WITH $case + '-') AND $case <> '' RETURN r
  UNION
  MATCH (r:Ruling) WHERE $case = '' AND r.reliedAfter > 0 WITH r ORDER BY r.reliedAfter DESC, r.key LIMIT 100 RETURN r
}
WITH corpus, r WHERE $date = '' OR toString(r.date) = $date
UNWIND r.latestAfter[..$limit] AS docId
MATCH (d:Decision {docId: docId}), (departing:Decision {docId: r.departedBy})
RETURN docId, d.date AS date, r.case AS rulingCase, r.date AS rulingDate, r.departedBy AS departedBy,
       departing.date AS departedOn, r.departureReported AS onlyReported, r.reliedAfter AS reliedAfter, corpus.lastDay AS corpusUntil
ORDER BY date DESC, docId DESC, r.key LIMIT $limit
