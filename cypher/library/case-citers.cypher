// Which decisions cited this case last?
// Bounded: each spelling of a case keeps its latest 100; «citedBy» counts all that cite that spelling.
// :param {case: '761/9584/15-ц', limit: 20}
// A number is written with a short or a long year, and with or without its letter.
WITH split(last(split($case, '/')), '-') AS tail, $case =~ '.*/(20)?[0-9]{2}(-[а-яіє]{1,2})?' AS hasYear
WITH '(-' + coalesce(CASE WHEN hasYear THEN tail[1] END, '[а-яіє]+') + ')?' AS ending,
     CASE WHEN hasYear THEN [century IN ['', '20'] | left($case, size($case) - size(last(split($case, '/')))) + century + right(tail[0], 2)] ELSE [$case] END AS stems
UNWIND stems AS stem
MATCH (c:Case) WHERE c.number STARTS WITH stem AND substring(c.number, size(stem)) =~ ending
UNWIND CASE WHEN c.latest IS NULL THEN [(c)<-[:CITES_CASE]-(d) | d.docId] ELSE c.latest[..toInteger($limit)] END AS docId
WITH docId, c ORDER BY c.citedBy DESC, c.number
WITH docId, collect(c)[0] AS c
MATCH (d:Decision {docId: docId})
RETURN docId, d.date AS date, [(d)-[:IN_CASE]->(own) | own.number][0] AS case, c.citedBy AS citedBy, c.number AS citedAs,
       CASE WHEN EXISTS { (:Corpus {synthetic: 0}) } AND docId < 2 ^ 52 THEN 'https://reyestr.court.gov.ua/Review/' + docId END AS link
ORDER BY coalesce(CASE WHEN d.impossibleDate IS NULL THEN date END, date('0001-01-01')) DESC, docId DESC LIMIT toInteger($limit)
