// The most cited rulings are read off in order.
CREATE INDEX ruling_cited_by IF NOT EXISTS FOR (r:Ruling) ON (r.citedBy)
