// One of $parts of the selected decisions whose hash is below $below, each with what it cites and its court.
// An edge is one number: its other end × 2²⁸, its type's place in $edges × 2²⁴, and its count. The program puts all types in the place of CITES_ACT.
// :param {part: 0, parts: 1, below: 1000003, edges: {CITES: 0}, from: 0, to: 9999, kinds: null, forms: null, courts: null, roles: null}
MATCH (d:Decision) WHERE id(d) % $parts = $part
WITH d, (d.docId % 1000003) * 618037 % 1000003 AS hash
WHERE hash < $below AND {selected d}
RETURN hash, d.year AS year, d.date.month AS month, d.justiceKind AS kind, d.outcome AS outcome,
       [(d)-[c:CITES|DECIDED_BY|CITES_ACT]->(end) WHERE $roles IS NULL OR type(c) <> 'CITES' OR c.role IN $roles
         | (id(end) * 16 + $edges[type(c)]) * 16777216 + coalesce(c.count, 0)] AS edges
