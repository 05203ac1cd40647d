// The condition that «{selected d}» stands for in any query: the decision d is among the selected ones.
(coalesce(DECISION.year, 0) >= $from AND coalesce(DECISION.year, 0) <= $to AND ($kinds IS NULL OR DECISION.justiceKind IN $kinds)
  AND ($forms IS NULL OR DECISION.form IN $forms)
  AND ($courts IS NULL OR EXISTS { (DECISION)-[:DECIDED_BY]->(selectedCourt) WHERE selectedCourt.code IN $courts }))
