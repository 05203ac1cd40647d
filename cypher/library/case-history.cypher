// How did this case go through the instances?
// Caution: only this corpus is searched.
// :param {case: '761/9584/15-ц'}
MATCH (corpus:Corpus) WHERE corpus.precedents IS NOT NULL
WITH corpus, CASE WHEN $case =~ '.*/[0-9]+-[а-яіє]{1,2}' THEN left($case, size($case) - size(last(split($case, '-'))) - 1) ELSE $case END AS bare
MATCH (c:Case) WHERE c.number IN [$case, bare] OR c.number STARTS WITH $case + '-'
MATCH (c)<-[:IN_CASE]-(d:Decision)
OPTIONAL MATCH (d)-[:DECIDED_BY]->(court:Court)
OPTIONAL MATCH (appeal:Decision)-[review:REVIEWS WHERE review.effect IS NOT NULL]->(d)
RETURN d.date AS date, d.docId AS docId, d.form AS form, coalesce(court.name, toString(court.code)) AS court,
       court.instance AS instance, d.outcome AS outcome,
       COLLECT { MATCH (d)-[r:REVIEWS]->(below) RETURN r.outcome + ' ' + below.docId ORDER BY below.date, below.docId } AS reviews,
       review.effect AS fate, appeal.docId AS by, [(other)-[:MAY_REVIEW]->(d) | other.docId][0] AS doubtedBy,
       corpus.lastDay AS corpusUntil
ORDER BY date, docId
