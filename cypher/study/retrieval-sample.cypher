// The articles of some decisions of each year. A decision is taken if the hash of its id is below its year's share.
// :param {shares: {`2024`: 0.5}, kinds: null}
MATCH (d:Decision)
WHERE (d.docId % 1000003) * 618037 % 1000003 < $shares[toString(d.year)] * 1000003 AND ($kinds IS NULL OR d.justiceKind IN $kinds)
RETURN d.year AS year, [(d)-[:CITES]->(a) | a.key] AS keys
ORDER BY d.docId
