// Under which names is this number of this act cited?
// :param {act: 'ЦК', number: '625'}
MATCH (a:Article {act: $act, number: $number})
RETURN a.name AS name ORDER BY name
