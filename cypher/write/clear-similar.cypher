// Removes what the similarity study wrote.
MATCH ()-[s:SIMILAR]->()
CALL (s) { DELETE s } IN TRANSACTIONS OF 50000 ROWS
