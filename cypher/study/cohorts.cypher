// How many decisions, and citations of each type, does each year and justice kind have?
// :param {from: 0, to: 9999, kinds: null}
MATCH (h:Cohort)
WHERE coalesce(h.year, 0) >= $from AND coalesce(h.year, 0) <= $to AND ($kinds IS NULL OR h.justiceKind IN $kinds)
RETURN h.year AS year, h.justiceKind AS justiceKind, h.decisions AS decisions, h.citing AS citing, h.months AS months,
       h {.codex_article, .law_article, .constitution, .treaty_article, .case_reference, .law_by_number,
          .supreme_court_ruling} AS citations,
       h.sizes AS sizes, h.sizeCounts AS sizeCounts
ORDER BY year, justiceKind
