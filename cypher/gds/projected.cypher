// About how many bytes do the projections on the server hold, whoever made them?
// GDS cannot measure that on every JVM, so it is reckoned from their sizes.
CALL gds.graph.list() YIELD nodeCount, relationshipCount
RETURN sum(40 * nodeCount + 12 * relationshipCount) AS bytes
