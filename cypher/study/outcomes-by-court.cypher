// What finally became of each court's decisions that were reviewed?
// :param {from: 0, to: 9999, kinds: null, forms: null, courts: null}
MATCH (d:Decision)<-[review:REVIEWS]-() WHERE {selected d}
WITH d, max(review.effect) AS effect
OPTIONAL MATCH (d)-[:DECIDED_BY]->(court:Court)
RETURN court.code AS code, court.name AS name, count(CASE WHEN effect IS NULL THEN 1 END) AS affirmed,
       count(CASE effect WHEN 'modified' THEN 1 END) AS modified, count(CASE effect WHEN 'reversed' THEN 1 END) AS reversed
ORDER BY code
