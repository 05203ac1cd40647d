// How many decisions, and citations of each type, does each year and justice kind have?
// :param {types: ['codex_article'], from: 0, to: 9999, kinds: null}
MATCH (h:Cohort)
WHERE coalesce(h.year, 0) >= $from AND coalesce(h.year, 0) <= $to AND ($kinds IS NULL OR h.justiceKind IN $kinds)
RETURN h.year AS year, h.justiceKind AS justiceKind, h.decisions AS decisions, h.citing AS citing, h.months AS months,
       [type IN $types | coalesce(h[type], 0)] AS citations,
       h.sizes AS sizes, h.sizeCounts AS sizeCounts
ORDER BY year, justiceKind
