// How did this case go through the instances?
// Caution: only this corpus is searched.
// :param {case: '761/9584/15-ц'}
MATCH (corpus:Corpus) WHERE corpus.precedents IS NOT NULL
// A number is written with a short or a long year, and with or without its letter.
WITH corpus, split(last(split($case, '/')), '-') AS tail, $case =~ '.*/(20)?[0-9]{2}(-[а-яіє]{1,2})?' AS hasYear
WITH corpus, '(-' + coalesce(CASE WHEN hasYear THEN tail[1] END, '[а-яіє]+') + ')?' AS ending,
     CASE WHEN hasYear THEN [century IN ['', '20'] | left($case, size($case) - size(last(split($case, '/')))) + century + right(tail[0], 2)] ELSE [$case] END AS stems
UNWIND stems AS stem
MATCH (c:Case) WHERE c.number STARTS WITH stem AND substring(c.number, size(stem)) =~ ending
MATCH (c)<-[:IN_CASE]-(d:Decision)
OPTIONAL MATCH (d)-[:DECIDED_BY]->(court:Court)
OPTIONAL MATCH (appeal:Decision)-[review:REVIEWS WHERE review.effect IS NOT NULL]->(d)
RETURN d.date AS date, d.docId AS docId, d.form AS form, coalesce(court.name, toString(court.code)) AS court,
       court.instance AS instance, d.outcome AS outcome,
       COLLECT { MATCH (d)-[r:REVIEWS]->(below) RETURN r.outcome + ' ' + below.docId ORDER BY below.date, below.docId } AS reviews,
       review.effect AS fate, appeal.docId AS by, [(other)-[:MAY_REVIEW]->(d) | other.docId][0] AS doubtedBy,
       corpus.lastDay AS corpusUntil,
       CASE WHEN EXISTS { (:Corpus {synthetic: 0}) } AND d.docId < 2 ^ 52 THEN 'https://reyestr.court.gov.ua/Review/' + d.docId END AS link,
       coalesce({`1`: 'вирок', `2`: 'постанова', `3`: 'рішення', `4`: 'судовий наказ', `5`: 'ухвала', `6`: 'окрема ухвала', `7`: 'додаткове рішення', `10`: 'окрема думка'}
                [toString(d.form)], toString(d.form)) AS formName,
       [(appeal)-[:IN_CASE]->(own) | own.number][0] AS byCase,
       [(appeal)-[:DECIDED_BY]->(its) | coalesce(its.name, toString(its.code))][0] AS byCourt
ORDER BY date, docId
