// Which precedents lead on this article?
// Bounded: an article keeps 20. They are ranked by the decisions that rely on the ruling and cite the article, times their share of all that rely on it.
// :param {article: 'ЦК 625', limit: 20}
MATCH (corpus:Corpus), (:Article {name: $article})<-[lead:LEADS_ON]-(r:Ruling)
OPTIONAL MATCH (deciding:Decision {docId: r.by})
RETURN r.case AS case, r.date AS date, r.forum AS forum, lead.decisions AS decisions, r.reliedOnBy AS reliedOnBy,
       coalesce(r.status, COLLECT { MATCH (l:ListedDeparture {date: r.date}) WHERE l.case = r.case OR r.case STARTS WITH l.case + '-' RETURN 'departed_from' }[0],
                'no_negative_treatment_found') AS status, r.by AS by, corpus.lastDay AS corpusUntil,
       [(deciding)-[:IN_CASE]->(own) | own.number][0] AS byCase,
       [(deciding)-[:DECIDED_BY]->(its) | coalesce(its.name, toString(its.code))][0] AS byCourt
ORDER BY toFloat(decisions) * decisions / reliedOnBy DESC, r.key LIMIT toInteger($limit)
