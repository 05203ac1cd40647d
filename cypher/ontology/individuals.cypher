// The articles that have a domain, with their acts and their ten strongest co-citations within the ontology.
MATCH (a:Article)-[:PART_OF]->(act:Act) WHERE a.community IS NOT NULL
RETURN a.key AS key, a.name AS name, a.number AS number, a.title AS title, a.community AS domain, a.citations AS citations,
       a.decisions AS decisions, toString(a.firstCited) AS firstCited, toString(a.lastCited) AS lastCited,
       act {.key, .name, .title, .number, .edition, .radaId} AS act,
       COLLECT {
         MATCH (a)-[c:CO_CITED]-(other) WHERE other.community IS NOT NULL
         RETURN {key: other.key, weight: c.weight} ORDER BY c.weight DESC, other.key LIMIT 10
       } AS strongest
ORDER BY key
