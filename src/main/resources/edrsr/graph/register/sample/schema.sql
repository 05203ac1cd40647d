-- The register's tables as operators have them: texts partitioned by year, and metadata by date.
CREATE TABLE edrsr_fulltext (
  doc_id bigint NOT NULL,
  full_text text,
  text_length int,
  tsv tsvector,
  adj_year smallint,
  created_at timestamp DEFAULT now()
) PARTITION BY LIST (adj_year);

CREATE TABLE edrsr_documents (
  doc_id bigint NOT NULL,
  court_code int,
  judgment_code smallint,
  justice_kind smallint,
  category_code int,
  cause_num text,
  adjudication_date timestamptz,
  receipt_date timestamptz,
  judge text,
  doc_url text,
  status smallint DEFAULT 0,
  date_publ timestamptz
) PARTITION BY RANGE (adjudication_date);

CREATE TABLE edrsr_courts (court_code int PRIMARY KEY, name text, instance_code smallint, region_code smallint);

CREATE TABLE edrsr_fulltext_p_default PARTITION OF edrsr_fulltext DEFAULT;
CREATE TABLE edrsr_documents_p_default PARTITION OF edrsr_documents DEFAULT;
DO $$
BEGIN
  FOR year IN 2005..2026 LOOP
    EXECUTE format('CREATE TABLE edrsr_fulltext_p_%1$s PARTITION OF edrsr_fulltext FOR VALUES IN (%1$s)', year);
    EXECUTE format('CREATE TABLE edrsr_documents_p_%s PARTITION OF edrsr_documents FOR VALUES FROM (%L) TO (%L)',
                   year, year || '-01-01 00:00+02', year + 1 || '-01-01 00:00+02');
  END LOOP;
END $$;

CREATE INDEX ON edrsr_fulltext (doc_id);
CREATE INDEX ON edrsr_documents (doc_id);
