// Which rulings are cited most, and what became of them?
// Caution: only this corpus is searched.
// :param {limit: 20}
MATCH (r:Ruling) WHERE r.citedBy > 0
WITH r ORDER BY r.citedBy DESC, r.key LIMIT toInteger($limit)
MATCH (corpus:Corpus)
OPTIONAL MATCH (deciding:Decision {docId: r.by})
RETURN r.case AS case, r.date AS date, r.forum AS forum, r.citedBy AS citedBy, r.reliedOnBy AS reliedOnBy,
       coalesce(r.status, COLLECT { MATCH (l:ListedDeparture {date: r.date}) WHERE l.case = r.case OR r.case STARTS WITH l.case + '-' RETURN 'departed_from' }[0],
                'no_negative_treatment_found') AS status, r.by AS by, corpus.lastDay AS corpusUntil,
       [(deciding)-[:IN_CASE]->(own) | own.number][0] AS byCase,
       [(deciding)-[:DECIDED_BY]->(its) | coalesce(its.name, toString(its.code))][0] AS byCourt
ORDER BY citedBy DESC, r.key
