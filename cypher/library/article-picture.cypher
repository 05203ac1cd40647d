// Where does this article stand: its act, its latest decisions and their cases?
// It returns nodes, for Browser to draw.
// :param {article: 'ЦК 625', limit: 4}
MATCH (a:Article {name: $article})-[part:PART_OF]->(act)
UNWIND a.latest[..toInteger($limit)] AS docId
MATCH (d:Decision {docId: docId})-[cites:CITES]->(a)
OPTIONAL MATCH (d)-[inCase:IN_CASE]->(own)
RETURN a, part, act, d, cites, inCase, own
ORDER BY d.date DESC, docId DESC
