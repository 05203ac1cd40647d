// Which articles does the corpus cite, with their titles?
MATCH (a:Article)
RETURN a.key AS key, a.name AS article, a.title AS title, a.decisions AS decisions
