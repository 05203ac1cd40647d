// What became of the rulings of this case?
// Caution: only this corpus is searched, and a later position of the Grand Chamber also overrides rulings that it does not name.
// :param {case: '761/9584/15-ц', date: ''}
MATCH (corpus:Corpus) WHERE corpus.precedents IS NOT NULL
// A number is written with a short or a long year, and with or without its letter.
WITH corpus, split(last(split($case, '/')), '-') AS tail, $case =~ '.*/(20)?[0-9]{2}(-[а-яіє]{1,2})?' AS hasYear
WITH corpus, '(-' + coalesce(CASE WHEN hasYear THEN tail[1] END, '[а-яіє]+') + ')?' AS ending,
     CASE WHEN hasYear THEN [century IN ['', '20'] | left($case, size($case) - size(last(split($case, '/')))) + century + right(tail[0], 2)] ELSE [$case] END AS stems
CALL (stems, ending) {
  UNWIND stems AS stem
  MATCH (c:Case) WHERE c.number STARTS WITH stem AND substring(c.number, size(stem)) =~ ending
  MATCH (c)<-[:IN_CASE]-(d:Decision)
  OPTIONAL MATCH (r:Ruling)-[:PUBLISHED_AS]->(d)
  OPTIONAL MATCH (appeal:Decision)-[review:REVIEWS WHERE review.effect IS NOT NULL]->(d)
  RETURN {case: c.number, date: d.date, docId: d.docId, form: d.form, forum: r.forum, citedBy: coalesce(r.citedBy, 0),
          status: coalesce(r.status, review.effect), by: coalesce(r.by, appeal.docId),
          reported: r.departureReported AND r.status = 'departed_from',
          doubtedBy: [(other)-[:MAY_REVIEW]->(d) | other.docId][0]} AS ruling
  UNION ALL
  UNWIND stems AS stem
  MATCH (r:Ruling) WHERE r.case STARTS WITH stem AND substring(r.case, size(stem)) =~ ending AND NOT (r)-[:PUBLISHED_AS]->()
  RETURN r {.case, .date, .forum, .citedBy, .status, .by, .doubtedBy, reported: r.departureReported AND r.status = 'departed_from'} AS ruling
}
WITH corpus, collect(ruling) AS rulings
// A citation with no day is no ruling of its own, unless it tells something or is all that is known.
WITH corpus, rulings, [x IN rulings WHERE x.date IS NULL AND x.status = 'departed_from' | x.by][0] AS undated,
     all(x IN rulings WHERE x.date IS NULL) AS noneDated
UNWIND rulings AS x
WITH corpus, undated, x WHERE CASE WHEN $date <> '' THEN toString(x.date) = $date OR noneDated
                                   ELSE coalesce(x.date, x.docId, x.status) IS NOT NULL OR noneDated END
OPTIONAL MATCH (deciding:Decision {docId: CASE WHEN $date = '' OR x.date IS NOT NULL THEN x.by END})
RETURN x.case AS case, x.date AS date, CASE WHEN $date <> '' AND x.date IS NULL THEN 'no_negative_treatment_found'
                                           ELSE coalesce(x.status, 'no_negative_treatment_found') END AS status,
       CASE WHEN $date = '' OR x.date IS NOT NULL THEN x.by END AS by,
       deciding.date AS byDate,
       x.docId AS docId, x.form AS form, x.forum AS forum, x.citedBy AS citedBy,
       CASE WHEN x.doubtedBy IS NOT NULL THEN 'decision ' + x.doubtedBy + ' may have reversed or changed it; that is not clear'
            WHEN undated IS NOT NULL AND (x.status IS NULL OR ($date <> '' AND x.date IS NULL))
              THEN 'decision ' + undated + ' tells of a departure from a ruling of this case, and gives no day'
            WHEN x.reported THEN 'decision ' + x.by + ' only reports the departure'
            WHEN x.docId IS NULL THEN 'it is linked to no decision of the corpus' END AS caveat,
       corpus.lastDay AS corpusUntil,
       CASE WHEN EXISTS { (:Corpus {synthetic: 0}) } AND x.docId < 2 ^ 52 THEN 'https://reyestr.court.gov.ua/Review/' + x.docId END AS link,
       coalesce({`1`: 'вирок', `2`: 'постанова', `3`: 'рішення', `4`: 'судовий наказ', `5`: 'ухвала', `6`: 'окрема ухвала', `7`: 'додаткове рішення', `10`: 'окрема думка'}
                [toString(x.form)], toString(x.form)) AS formName,
       [(deciding)-[:IN_CASE]->(own) | own.number][0] AS byCase,
       [(deciding)-[:DECIDED_BY]->(its) | coalesce(its.name, toString(its.code))][0] AS byCourt
ORDER BY date, docId, case
