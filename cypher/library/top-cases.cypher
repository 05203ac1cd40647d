// Which cases are cited most?
// :param {limit: 20}
MATCH (c:Case) WHERE c.citedBy > 0
WITH c ORDER BY c.citedBy DESC LIMIT toInteger($limit)
RETURN c.number AS case, c.citedBy AS citedBy
ORDER BY citedBy DESC, case
