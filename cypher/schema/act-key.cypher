// An act is found by its key.
CREATE CONSTRAINT act_key IF NOT EXISTS FOR (a:Act) REQUIRE a.key IS UNIQUE
