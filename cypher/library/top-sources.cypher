// Which by-laws, provisions and decisions of other courts are cited most?
// The type is bylaw, bylaw_point, transitional_provision, plenum_resolution, constitutional_decision, echr_case, or empty for all.
// :param {type: '', limit: 20}
MATCH (s:Source) WHERE s.citedBy > 0 AND ($type = '' OR s.type = $type)
RETURN s.type AS type, s.name AS name, s.title AS title, s.citedBy AS citedBy, s.status AS status, s.key AS key
ORDER BY s.citedBy DESC, key LIMIT toInteger($limit)
