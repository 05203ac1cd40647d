// Which decisions cited this article last?
// Bounded: an article keeps its latest 100. «citing-decisions» goes through all.
// :param {article: 'ЦК 625', limit: 20}
MATCH (a:Article {name: $article})
UNWIND a.latest[..toInteger($limit)] AS docId
MATCH (d:Decision {docId: docId})
RETURN docId, d.date AS date, [(d)-[:IN_CASE]->(c) | c.number][0] AS case,
       [(d)-[:DECIDED_BY]->(court) | coalesce(court.name, toString(court.code))][0] AS court,
       CASE WHEN EXISTS { (:Corpus {synthetic: 0}) } AND docId < 2 ^ 52 THEN 'https://reyestr.court.gov.ua/Review/' + docId END AS link
ORDER BY coalesce(CASE WHEN d.impossibleDate IS NULL THEN date END, date('0001-01-01')) DESC, docId DESC
