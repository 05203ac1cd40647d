// A decision is found by its id.
CREATE CONSTRAINT decision_id IF NOT EXISTS FOR (d:Decision) REQUIRE d.docId IS UNIQUE
