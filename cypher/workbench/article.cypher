// Which article has this key or name?
// :param {text: 'ЦК 625'}
CALL () { MATCH (a:Article {key: $text}) RETURN a UNION MATCH (a:Article {name: $text}) RETURN a }
RETURN a.key AS key, a.name AS name, a.title AS title, a.decisions AS decisions,
       toString(a.lastCited) AS lastCited, a.community AS domain
