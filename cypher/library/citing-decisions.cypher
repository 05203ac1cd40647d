// Which decisions cite this article, by part, role, days, court, region and instance?
// Caution: «role» is the strongest that the article has in a decision, whichever part is cited in that role. For the next page, give the last docId as «after».
// :param {article: 'ЦК 625', part: '', role: '', from: '', to: '', court: null, region: '', instance: null, after: null, limit: 20}
MATCH (a:Article {name: $article})
OPTIONAL MATCH (previous:Decision {docId: $after})
WITH a, CASE WHEN $from <> '' THEN date($from) END AS firstDay, CASE WHEN $to <> '' THEN date($to) END AS lastDay,
     coalesce(CASE WHEN previous.impossibleDate IS NULL THEN previous.date END, date('0001-01-01')) AS previousDay,
     COLLECT { MATCH (court:Court) WHERE ($court IS NULL OR court.code = $court) AND ($region = '' OR court.region = $region)
                                     AND ($instance IS NULL OR court.instance = $instance) RETURN court } AS courts
// The first page with no filter is stored. Any other is found among the article's decisions, or the courts' if those are far fewer.
WITH *, CASE WHEN $part + $role + $from + $to + $region = '' AND coalesce($court, $instance, $after) IS NULL AND $limit <= size(a.latest) THEN 'stored'
             WHEN ($region <> '' OR coalesce($court, $instance) IS NOT NULL) AND reduce(n = 0, court IN courts | n + court.decisions) < a.decisions / 2 THEN 'courts'
             ELSE 'article' END AS way
CALL (a, courts, way) {
  UNWIND CASE way WHEN 'stored' THEN a.latest[..toInteger($limit)] END AS docId
  MATCH (d:Decision {docId: docId})
  CALL (d, a) { MATCH (d)-[c:CITES]->(a) RETURN c }
  RETURN d, c
  UNION ALL
  UNWIND CASE way WHEN 'courts' THEN courts END AS court
  MATCH (court)<-[:DECIDED_BY]-(d)
  CALL (d, a) { MATCH (d)-[c:CITES]->(a) RETURN c }
  RETURN d, c
  UNION ALL
  UNWIND CASE way WHEN 'article' THEN [a] END AS cited
  MATCH (cited)<-[c:CITES]-(d)
  RETURN d, c
}
WITH * WHERE ($part = '' OR $part IN [p IN c.parts | toString(p)] OR $part IN c.otherParts) AND ($role = '' OR c.role = $role)
WITH *, coalesce(CASE WHEN d.impossibleDate IS NULL THEN d.date END, date('0001-01-01')) AS day
WHERE (firstDay IS NULL OR day >= firstDay) AND (lastDay IS NULL OR date('0001-01-01') < day <= lastDay)
  AND ($after IS NULL OR day < previousDay OR (day = previousDay AND d.docId < $after))
  AND CASE WHEN $region = '' AND coalesce($court, $instance) IS NULL THEN true
           ELSE EXISTS { (d)-[:DECIDED_BY]->(court) WHERE court IN courts } END
WITH d, c, day ORDER BY day DESC, d.docId DESC LIMIT toInteger($limit)
OPTIONAL MATCH (d)-[:DECIDED_BY]->(court)
RETURN d.docId AS docId, d.date AS date, [(d)-[:IN_CASE]->(own) | own.number][0] AS case, c.role AS role,
       [p IN coalesce(c.parts, []) | toString(p)] + coalesce(c.otherParts, []) AS parts,
       coalesce(court.name, toString(court.code)) AS court, court.region AS region, court.instance AS instance,
       CASE WHEN EXISTS { (:Corpus {synthetic: 0}) } AND d.docId < 2 ^ 52 THEN 'https://reyestr.court.gov.ua/Review/' + d.docId END AS link
ORDER BY day DESC, docId DESC
