// Which values of this graph make good examples for the guide?
CALL () { MATCH (a:Article) WITH a ORDER BY a.decisions DESC, a.key LIMIT 30 RETURN collect(a) AS top }
CALL () { MATCH (c:Case) WHERE c.citedBy > 0 WITH c ORDER BY c.citedBy DESC LIMIT 1 RETURN collect(c.number)[0] AS case }
CALL () { MATCH (s:Source) WHERE s.citedBy > 0 WITH s ORDER BY s.citedBy DESC LIMIT 1 RETURN collect(s.key)[0] AS source }
CALL () { MATCH (c:Court) WITH c ORDER BY c.decisions DESC, c.code LIMIT 1 RETURN collect(c.code)[0] AS court }
RETURN {article: top[0].name, articles: [a IN top[..2] | a.name], otherArticle: top[-1].name, docId: top[0].latest[0], case: case, court: court, source: source} AS samples
