// The articles that have a vector, with what a search would show of them.
MATCH (a:Article)-[:PART_OF]->(act:Act) WHERE a.embedding IS NOT NULL
OPTIONAL MATCH (a)-[:IN_DOMAIN]->(d:Domain)
RETURN a.key AS key, a.embedding AS vector,
       a {.key, .name, .act, .edition, .number, .title, .type, .citations, .decisions, .pagerank, radaId: act.radaId,
          firstCited: toString(a.firstCited), lastCited: toString(a.lastCited), domain: d.id, domainName: d.name} AS payload
ORDER BY key
