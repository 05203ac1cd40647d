// Which acts have these words, or parts of words, in their title?
// :param {words: 'цивільн кодекс', limit: 20}
MATCH (act:Act)
WHERE all(word IN split(toLower($words), ' ') WHERE toLower(act.name + ' ' + act.title) CONTAINS word)
RETURN act.name AS act, act.title AS title, act.edition AS edition, act.number AS number, act.citations AS citations
ORDER BY citations DESC, act.key LIMIT $limit
