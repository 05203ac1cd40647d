// A ruling is written to by its key.
CREATE CONSTRAINT ruling_key IF NOT EXISTS FOR (r:Ruling) REQUIRE r.key IS UNIQUE
