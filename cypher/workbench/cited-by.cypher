// How many decisions cite this case, or this act by its number?
// :param {text: '3674-VI'}
CALL () { MATCH (c:Case {number: $text}) RETURN c.citedBy AS n UNION ALL MATCH (a:Act {key: $text}) RETURN a.citedBy AS n }
RETURN sum(n) AS decisions
