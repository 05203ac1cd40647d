// What does this text cite?
// edrsr.cite(text, date) reads citations, and the date selects the editions.
// :param {text: 'ч. 2 ст. 625 ЦК України, ст. 19 Конституції', date: '2024-03-01'}
UNWIND edrsr.cite($text, $date) AS citation
OPTIONAL MATCH (a:Article {key: citation.key})
RETURN citation.key AS key, citation.part AS part, coalesce(a.decisions, 0) AS decisions
