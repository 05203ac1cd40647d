// How is the memory given back?
// A projection stays in the memory of the server until it is dropped.
UNWIND ['articles', 'domains'] AS name
CALL gds.graph.drop(name, false) YIELD graphName
RETURN collect(graphName) AS dropped
