// The articles of some decisions of each year. A decision is taken if the hash of its id is below its year's share.
// :param {shares: {`2024`: 0.5}, from: 0, to: 9999, kinds: null, forms: null, courts: null, roles: null}
MATCH (d:Decision)
WHERE (d.docId % 1000003) * 618037 % 1000003 < $shares[toString(d.year)] * 1000003
  AND {selected d}
RETURN d.year AS year, [(d)-[c:CITES]->(a) WHERE $roles IS NULL OR c.role IN $roles | a.key] AS keys
ORDER BY d.docId
