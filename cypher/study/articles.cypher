// Every article, with the store's number of it, by which an edge is read without a look at its other end.
MATCH (a:Article)
OPTIONAL MATCH (a)-[:PART_OF]->(act)
RETURN id(a) AS id, a.key AS key, a.name AS name, a.act AS act, act.key AS edition, a.title AS title, a.type AS type,
       CASE WHEN a.strays > 0 THEN a.firstCited.year END AS firstYear, a.lastCited.year AS lastYear,
       CASE WHEN NOT act.catalogued THEN coalesce(act.decisions, act.citations) END AS unknownLawDecisions
