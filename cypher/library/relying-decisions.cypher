// Which decisions relied on a ruling of this case, by days, court, region and instance?
// Caution: only this corpus is searched. For the next page, give the last docId as «after».
// :param {case: '761/9584/15-ц', date: '', from: '', to: '', court: null, region: '', instance: null, after: null, limit: 20}
MATCH (corpus:Corpus) WHERE corpus.precedents IS NOT NULL
// A number is written with a short or a long year, and with or without its letter.
WITH corpus, split(last(split($case, '/')), '-') AS tail, $case =~ '.*/(20)?[0-9]{2}(-[а-яіє]{1,2})?' AS hasYear
WITH corpus, '(-' + coalesce(CASE WHEN hasYear THEN tail[1] END, '[а-яіє]+') + ')?' AS ending,
     CASE WHEN hasYear THEN [century IN ['', '20'] | left($case, size($case) - size(last(split($case, '/')))) + century + right(tail[0], 2)] ELSE [$case] END AS stems
OPTIONAL MATCH (previous:Decision {docId: $after})
WITH corpus, stems, ending, CASE WHEN $from <> '' THEN date($from) END AS firstDay, CASE WHEN $to <> '' THEN date($to) END AS lastDay,
     coalesce(CASE WHEN previous.impossibleDate IS NULL THEN previous.date END, date('0001-01-01')) AS previousDay,
     COLLECT { MATCH (court:Court) WHERE ($court IS NULL OR court.code = $court) AND ($region = '' OR court.region = $region)
                                     AND ($instance IS NULL OR court.instance = $instance) RETURN court } AS courts
UNWIND stems AS stem
MATCH (r:Ruling) WHERE r.case STARTS WITH stem AND substring(r.case, size(stem)) =~ ending AND ($date = '' OR toString(r.date) = $date)
// The first page with no filter is stored. Any other is found among all that cite the ruling.
WITH *, $from + $to + $region = '' AND coalesce($court, $instance, $after) IS NULL AND $limit <= coalesce(size(r.latest), -1) AS isStored
CALL (r, isStored) {
  UNWIND CASE WHEN isStored THEN r.latest[..toInteger($limit)] END AS docId
  MATCH (d:Decision {docId: docId})
  RETURN d
  UNION ALL
  UNWIND CASE WHEN NOT isStored THEN [r] END AS cited
  MATCH (cited)<-[:CITES_PRECEDENT {treatment: 'relied'}]-(d)
  RETURN d
}
WITH *, coalesce(CASE WHEN d.impossibleDate IS NULL THEN d.date END, date('0001-01-01')) AS day
WHERE (firstDay IS NULL OR day >= firstDay) AND (lastDay IS NULL OR date('0001-01-01') < day <= lastDay)
  AND ($after IS NULL OR day < previousDay OR (day = previousDay AND d.docId < $after))
  AND CASE WHEN $region = '' AND coalesce($court, $instance) IS NULL THEN true
           ELSE EXISTS { (d)-[:DECIDED_BY]->(court) WHERE court IN courts } END
WITH corpus, d, day, collect(r) AS rulings ORDER BY day DESC, d.docId DESC LIMIT toInteger($limit)
UNWIND rulings AS r
OPTIONAL MATCH (d)-[:DECIDED_BY]->(court)
RETURN d.docId AS docId, d.date AS date, [(d)-[:IN_CASE]->(own) | own.number][0] AS case, r.date AS rulingDate,
       coalesce(r.status, COLLECT { MATCH (l:ListedDeparture {date: r.date}) WHERE l.case = r.case OR r.case STARTS WITH l.case + '-' RETURN 'departed_from' }[0],
                'no_negative_treatment_found') AS status, r.reliedOnBy AS reliedOnBy, corpus.lastDay AS corpusUntil,
       coalesce(court.name, toString(court.code)) AS court, court.region AS region, court.instance AS instance,
       CASE WHEN EXISTS { (:Corpus {synthetic: 0}) } AND d.docId < 2 ^ 52 THEN 'https://reyestr.court.gov.ua/Review/' + d.docId END AS link
ORDER BY day DESC, docId DESC, rulingDate
