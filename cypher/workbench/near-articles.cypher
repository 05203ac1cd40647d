// Which articles could a mistyped one mean: those of its act, and the most cited with its number?
// :param {act: 'ЦК', number: '625'}
MATCH (a:Article) WHERE a.act = $act OR a.number = $number
RETURN a.name AS name ORDER BY a.decisions DESC, name LIMIT 5000
