// How do appeals end in each justice kind?
// :param {from: 0, to: 9999, kinds: null}
MATCH (d:Cohort) WHERE d.outcomes IS NOT NULL AND coalesce(d.year, 0) >= $from AND coalesce(d.year, 0) <= $to AND ($kinds IS NULL OR d.justiceKind IN $kinds)
RETURN d.justiceKind AS code, null AS name, sum(d.outcomes[0]) AS affirmed, sum(d.outcomes[1]) AS modified, sum(d.outcomes[2]) AS reversed
ORDER BY code
