// Projects whole labels and types.
// :param {graph: 'citations', labels: ['Decision', 'Article'], types: ['CITES']}
CALL gds.graph.project($graph, $labels, $types, {readConcurrency: 4}) YIELD relationshipCount
RETURN relationshipCount
