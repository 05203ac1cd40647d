// Which domains of law does the co-citation graph fall into?
MATCH (d:Domain)
RETURN d.id AS domain, d.name AS name, d.articles AS articles, d.citations AS citations
ORDER BY domain
