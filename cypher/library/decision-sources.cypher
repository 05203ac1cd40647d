// Which precedents, by-laws and other sources does this decision cite?
// :param {docId: 1}
MATCH (:Decision {docId: $docId})-[c:CITES_PRECEDENT|CITES_SOURCE]->(target)
RETURN coalesce(target.type, 'precedent') AS type, coalesce(target.name, target.case) AS cited, target.date AS date,
       c.treatment AS treatment, c.count AS mentions
ORDER BY mentions DESC, type, cited, date
