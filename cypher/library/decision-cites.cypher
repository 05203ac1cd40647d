// What does this decision cite?
// :param {docId: 1}
MATCH (:Decision {docId: $docId})-[c:CITES|CITES_ACT|CITES_CASE|CITES_RULING]->(target)
RETURN CASE type(c) WHEN 'CITES' THEN target.type WHEN 'CITES_ACT' THEN 'law_by_number'
                    WHEN 'CITES_CASE' THEN 'case_reference' ELSE 'supreme_court_ruling' END AS type,
       coalesce(target.name, target.number) AS cited, c.count AS mentions, c.role AS role,
       [p IN coalesce(c.parts, []) | toString(p)] + coalesce(c.otherParts, []) AS parts
ORDER BY mentions DESC, type, cited
