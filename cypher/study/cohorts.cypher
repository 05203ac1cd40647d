// How many decisions, and citations of each type, does each year and justice kind have?
// :param {types: ['codex_article'], kinds: null}
MATCH (h:Cohort) WHERE $kinds IS NULL OR h.justiceKind IN $kinds
RETURN h.year AS year, h.justiceKind AS justiceKind, h.decisions AS decisions, h.citing AS citing, h.months AS months,
       [type IN $types | coalesce(h[type], 0)] AS citations,
       h.sizes AS sizes, h.sizeCounts AS sizeCounts, coalesce(h.outcomes, [0, 0, 0]) AS outcomes
ORDER BY year, justiceKind
