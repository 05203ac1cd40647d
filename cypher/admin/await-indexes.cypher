// Waits until every index is built, for up to a day.
CALL db.awaitIndexes(86400)
