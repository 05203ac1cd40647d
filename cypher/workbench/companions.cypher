// Which articles stand in at least this share of the decisions that cite this one?
// :param {key: 'ЦК@2003:625', share: 0.3}
MATCH (a:Article {key: $key})-[c:CO_CITED]-(other)
WHERE c.weight >= 2 AND c.weight >= $share * a.decisions
RETURN other.key AS key, other.name AS name, 1.0 * c.weight / a.decisions AS share
ORDER BY share DESC, key
