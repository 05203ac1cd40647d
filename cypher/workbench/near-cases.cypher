// Which cases could a mistyped number mean: those that begin as it does, and the most cited?
// :param {beginnings: ['761/9584/', '761/']}
UNWIND $beginnings AS beginning
CALL (beginning) { MATCH (c:Case) WHERE c.number STARTS WITH beginning RETURN c LIMIT 2000 }
RETURN c.number AS number
UNION
MATCH (c:Case) WHERE c.citedBy > 0 WITH c ORDER BY c.citedBy DESC LIMIT 5000
RETURN c.number AS number
