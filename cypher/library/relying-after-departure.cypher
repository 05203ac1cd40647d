// Which decisions relied on a ruling after it was departed from?
// Bounded: a ruling keeps the latest 100 of those; «reliedAfter» counts all. With no case, the 100 rulings with the most are searched.
// :param {case: '', date: '', limit: 20}
MATCH (corpus:Corpus) WHERE corpus.precedents IS NOT NULL
// A number is written with a short or a long year, and with or without its letter.
WITH corpus, split(last(split($case, '/')), '-') AS tail, $case =~ '.*/(20)?[0-9]{2}(-[а-яіє]{1,2})?' AS hasYear
WITH corpus, '(-' + coalesce(CASE WHEN hasYear THEN tail[1] END, '[а-яіє]+') + ')?' AS ending,
     CASE WHEN hasYear THEN [century IN ['', '20'] | left($case, size($case) - size(last(split($case, '/')))) + century + right(tail[0], 2)] ELSE [$case] END AS stems
CALL (stems, ending) {
  UNWIND [stem IN stems WHERE stem <> ''] AS stem
  MATCH (r:Ruling) WHERE r.case STARTS WITH stem AND substring(r.case, size(stem)) =~ ending RETURN r
  UNION
  MATCH (r:Ruling) WHERE $case = '' AND r.reliedAfter > 0 WITH r ORDER BY r.reliedAfter DESC, r.key LIMIT 100 RETURN r
}
WITH corpus, r WHERE $date = '' OR toString(r.date) = $date
UNWIND r.latestAfter[..toInteger($limit)] AS docId
MATCH (d:Decision {docId: docId}), (departing:Decision {docId: r.departedBy})
RETURN docId, d.date AS date, r.case AS rulingCase, r.date AS rulingDate, r.departedBy AS departedBy,
       coalesce(r.departedOn, departing.date) AS departedOn, r.departureReported AS onlyReported, r.reliedAfter AS reliedAfter, corpus.lastDay AS corpusUntil,
       CASE WHEN EXISTS { (:Corpus {synthetic: 0}) } AND docId < 2 ^ 52 THEN 'https://reyestr.court.gov.ua/Review/' + docId END AS link
ORDER BY date DESC, docId DESC, r.key LIMIT toInteger($limit)
