// The most cited cases are read off in order.
CREATE INDEX case_cited_by IF NOT EXISTS FOR (c:Case) ON (c.citedBy)
