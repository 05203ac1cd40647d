// The rulings of a case are found by its number.
CREATE INDEX ruling_case IF NOT EXISTS FOR (r:Ruling) ON (r.case)
