// Is this decision in the graph?
// :param {docId: 1}
RETURN EXISTS { (:Decision {docId: $docId}) } AS found
