// The most cited sources are read off in order.
CREATE INDEX source_cited_by IF NOT EXISTS FOR (s:Source) ON (s.citedBy)
