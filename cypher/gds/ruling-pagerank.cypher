// PageRank of the rulings that at least $least decisions cite, oldest first.
CALL gds.pageRank.stream($graph, {dampingFactor: $damping, maxIterations: 200, tolerance: 1e-9, concurrency: 1, logProgress: false})
YIELD nodeId, score
WITH gds.util.asNode(nodeId) AS r, score WHERE r:Ruling AND r.citedBy >= $least
RETURN r.key AS key, r.case AS caseNumber, toString(r.date) AS date, r.forum AS forum, r.citedBy AS citedBy,
       coalesce(r.status, 'no_negative_treatment_found') AS status, score
ORDER BY date, key
