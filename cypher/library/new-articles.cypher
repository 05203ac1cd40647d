// Which articles were first cited in this year or later?
// An article of a new edition is new too.
// :param {year: 2022, limit: 20}
MATCH (a:Article) WHERE a.firstCited >= date({year: toInteger($year)})
RETURN a.name AS article, a.firstCited AS firstCited, a.decisions AS decisions, a.title AS title
ORDER BY decisions DESC, a.key LIMIT toInteger($limit)
