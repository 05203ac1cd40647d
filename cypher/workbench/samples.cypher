// Which values of this graph make good examples for the guide? One that the graph has nothing for is null.
CALL () { MATCH (a:Article) WITH a ORDER BY a.decisions DESC, a.key LIMIT 30 RETURN collect(a) AS top }
CALL () { MATCH (c:Case) WHERE c.citedBy > 0 WITH c ORDER BY c.citedBy DESC LIMIT 1 RETURN collect(c.number)[0] AS case }
CALL () { MATCH (s:Source) WHERE s.citedBy > 0 WITH s ORDER BY s.citedBy DESC LIMIT 1 RETURN collect(s)[0] AS source }
CALL () { MATCH (c:Court) WITH c ORDER BY c.decisions DESC, c.code LIMIT 1 RETURN collect(c)[0] AS court }
CALL () { MATCH (r:Ruling) WHERE r.citedBy > 0 WITH r ORDER BY r.citedBy DESC LIMIT 100 RETURN collect(r) AS rulings }
CALL () { MATCH (r:Ruling) WHERE r.reliedAfter > 0 WITH r ORDER BY r.reliedAfter DESC LIMIT 1 RETURN collect(r.case)[0] AS departedCase }
CALL () { MATCH (x)-[r:RELATED]->(y) WITH x, y ORDER BY r.weight DESC, x.id, y.id LIMIT 1 RETURN collect([x.id, y.id])[0] AS pair }
CALL () { MATCH (h:Cohort) WHERE h.year > 0 WITH h.year AS year, sum(h.decisions) AS n ORDER BY n DESC, year RETURN collect(year) AS years }
WITH *, top[0] AS hub
CALL (hub) { UNWIND hub.latest[..20] AS docId MATCH (d:Decision {docId: docId})
             WITH docId ORDER BY COUNT { (d)-[:CITES]->() } DESC, docId LIMIT 1 RETURN collect(docId)[0] AS docId }
RETURN {article: hub.name, articles: [a IN top[..2] | a.name], docId: docId, case: case, court: court.code, source: source.key,
        otherArticle: [a IN top[1..] WHERE a.community = hub.community | a.name][-1],
        partedArticle: [a IN top WHERE EXISTS { (a)-[c:CITED_IN WHERE c.parts IS NOT NULL]->() } | a.name][0],
        ledArticle: [a IN top WHERE EXISTS { (a)<-[:LEADS_ON]-() } | a.name][0],
        similarArticle: [a IN top WHERE EXISTS { (a)-[:SIMILAR]->() } | a.name][0],
        embeddedArticle: [a IN top WHERE a.embedding IS NOT NULL | a.name][0],
        sourceCiter: COLLECT { MATCH (source)<-[:CITES_SOURCE]-(d) RETURN d.docId LIMIT 1 }[0],
        rulingCase: coalesce([r IN rulings WHERE r.status IS NOT NULL | r.case][0], rulings[0].case),
        reliedCase: [r IN rulings WHERE r.reliedOnBy > 0 | r.case][0], departedCase: departedCase,
        ownCase: coalesce(COLLECT { MATCH ()-[:REVIEWS]->(d) WITH d LIMIT 1 MATCH (d)-[:IN_CASE]->(c) RETURN c.number }[0],
                          COLLECT { MATCH ()-[:IN_CASE]->(c) RETURN c.number LIMIT 1 }[0]),
        courtWords: toLower(coalesce(last(split(court.name, ' ')), toString(court.code))),
        actWords: COLLECT { MATCH (hub)-[:PART_OF]->(act) RETURN toLower(coalesce(act.title, act.name)) }[0],
        domain: hub.community, firstDomain: pair[0], otherDomain: pair[1],
        busiestYear: [year IN years WHERE any(other IN years WHERE other <= year - 5)][0],
        earlierYear: [year IN years WHERE year <= [y IN years WHERE any(other IN years WHERE other <= y - 5)][0] - 5][0],
        newYear: reduce(latest = null, a IN top | CASE WHEN latest > a.firstCited.year THEN latest ELSE coalesce(a.firstCited.year, latest) END)} AS samples
