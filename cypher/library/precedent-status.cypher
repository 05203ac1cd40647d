// What became of the rulings of this case?
// Caution: only this corpus and the Supreme Court's list of departures are searched, and a later position of the Grand Chamber also overrides rulings that it does not name.
// :param {case: '761/9584/15-ц', date: ''}
MATCH (corpus:Corpus) WHERE corpus.precedents IS NOT NULL
// A number is written with a short or a long year, and with or without its letter.
WITH corpus, split(last(split($case, '/')), '-') AS tail, $case =~ '.*/(20)?[0-9]{2}(-[а-яіє]{1,2})?' AS hasYear
WITH corpus, '(-' + coalesce(CASE WHEN hasYear THEN tail[1] END, '[а-яіє]+') + ')?' AS ending,
     CASE WHEN hasYear THEN [century IN ['', '20'] | left($case, size($case) - size(last(split($case, '/')))) + century + right(tail[0], 2)] ELSE [$case] END AS stems
OPTIONAL CALL (stems, ending) {
  UNWIND stems AS stem
  MATCH (c:Case) WHERE c.number STARTS WITH stem AND substring(c.number, size(stem)) =~ ending
  MATCH (c)<-[:IN_CASE]-(d:Decision)
  OPTIONAL MATCH (r:Ruling)-[:PUBLISHED_AS]->(d)
  OPTIONAL MATCH (appeal:Decision)-[review:REVIEWS WHERE review.effect IS NOT NULL]->(d)
  RETURN {case: c.number, date: d.date, docId: d.docId, form: d.form, forum: r.forum, citedBy: coalesce(r.citedBy, 0),
          status: coalesce(r.status, review.effect), by: coalesce(r.by, appeal.docId),
          departedOn: r.departedOn, reported: r.departureReported AND r.status = 'departed_from',
          doubtedBy: [(other)-[:MAY_REVIEW]->(d) | other.docId][0]} AS ruling
  UNION ALL
  UNWIND stems AS stem
  MATCH (r:Ruling) WHERE r.case STARTS WITH stem AND substring(r.case, size(stem)) =~ ending AND NOT (r)-[:PUBLISHED_AS]->()
  RETURN r {.case, .date, .forum, .citedBy, .status, .by, .doubtedBy, .departedOn, reported: r.departureReported AND r.status = 'departed_from'} AS ruling
}
WITH corpus, stems, collect(ruling) AS rulings
// The Supreme Court's own list counts too, also for a ruling that the corpus lacks.
WITH corpus, rulings, COLLECT { MATCH (l:ListedDeparture) WHERE l.case IN stems RETURN l } AS listed
WITH corpus, listed, rulings + [l IN listed WHERE none(x IN rulings WHERE coalesce(x.date = l.date, false)) | {case: l.case, date: l.date, citedBy: 0}] AS rulings
// A citation with no day is no ruling of its own, unless it tells something or is all that is known.
WITH corpus, listed, rulings, [x IN rulings WHERE x.date IS NULL AND x.status = 'departed_from' | x.by][0] AS undated,
     all(x IN rulings WHERE x.date IS NULL) AS noneDated
UNWIND rulings AS x
WITH corpus, listed, undated, x WHERE CASE WHEN $date <> '' THEN toString(x.date) = $date OR noneDated
                                   ELSE coalesce(x.date, x.docId, x.status) IS NOT NULL OR noneDated END
WITH corpus, undated, x, [l IN listed WHERE l.date = x.date AND coalesce(x.status, '') <> 'reversed'][0] AS l
WITH corpus, undated, l, CASE WHEN l IS NULL OR x.status = 'departed_from' THEN x ELSE x {.*, status: 'departed_from', by: null, doubtedBy: null} END AS x
OPTIONAL MATCH (deciding:Decision {docId: CASE WHEN $date = '' OR x.date IS NOT NULL THEN x.by END})
RETURN x.case AS case, x.date AS date, CASE WHEN $date <> '' AND x.date IS NULL THEN 'no_negative_treatment_found'
                                           ELSE coalesce(x.status, 'no_negative_treatment_found') END AS status,
       CASE WHEN $date = '' OR x.date IS NOT NULL THEN x.by END AS by,
       CASE WHEN deciding IS NULL THEN l.byDate ELSE deciding.date END AS byDate,
       x.docId AS docId, x.form AS form, x.forum AS forum, x.citedBy AS citedBy,
       CASE WHEN l IS NOT NULL THEN CASE l.source WHEN 'memory' THEN 'the departure rests on the memory of a model, and ' ELSE '' END + 'a departure concerns one conclusion, so the ruling may stand on another'
            WHEN x.doubtedBy IS NOT NULL THEN 'decision ' + x.doubtedBy + ' may have reversed or changed it; that is not clear'
            WHEN undated IS NOT NULL AND (x.status IS NULL OR ($date <> '' AND x.date IS NULL))
              THEN 'decision ' + undated + ' tells of a departure from a ruling of this case, and gives no day'
            WHEN x.reported THEN 'decision ' + x.by + ' only reports the departure'
            WHEN x.docId IS NULL THEN 'it is linked to no decision of the corpus' END AS caveat,
       corpus.lastDay AS corpusUntil,
       CASE WHEN EXISTS { (:Corpus {synthetic: 0}) } AND x.docId < 2 ^ 52 THEN 'https://reyestr.court.gov.ua/Review/' + x.docId END AS link,
       coalesce({`1`: 'вирок', `2`: 'постанова', `3`: 'рішення', `4`: 'судовий наказ', `5`: 'ухвала', `6`: 'окрема ухвала', `7`: 'додаткове рішення', `10`: 'окрема думка'}
                [toString(x.form)], toString(x.form)) AS formName,
       CASE WHEN deciding IS NULL THEN l.byCase ELSE [(deciding)-[:IN_CASE]->(own) | own.number][0] END AS byCase,
       CASE WHEN deciding IS NULL THEN l.byForum ELSE [(deciding)-[:DECIDED_BY]->(its) | coalesce(its.name, toString(its.code))][0] END AS byCourt,
       CASE WHEN x.status = 'departed_from' THEN coalesce(l.byDate, x.departedOn, CASE WHEN NOT x.reported THEN deciding.date END) END AS departedOn, l.source AS listedAt
ORDER BY date, docId, case
