// A court is found by its code.
CREATE CONSTRAINT court_code IF NOT EXISTS FOR (c:Court) REQUIRE c.code IS UNIQUE
