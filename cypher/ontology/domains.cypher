// The domains, as the communities study wrote them.
MATCH (d:Domain)
RETURN d.id AS id, d.name AS name, d.nameUk AS nameUk, d.anchor AS anchor, d.justiceKind AS justiceKind, d.articles AS articles,
       d.citations AS citations
ORDER BY id
