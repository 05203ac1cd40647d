// How much memory does a projection of these labels and types take?
// :param {labels: ['Decision', 'Article'], types: ['CITES']}
CALL gds.graph.project.estimate($labels, $types) YIELD bytesMax
RETURN bytesMax AS bytes
