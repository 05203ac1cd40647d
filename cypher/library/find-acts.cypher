// Which acts have these words, or parts of words, in their title?
// :param {words: 'цивільн кодекс', limit: 20}
MATCH (a:Act)
WHERE all(word IN split(toLower($words), ' ') WHERE toLower(a.name + ' ' + a.title) CONTAINS word)
RETURN a.name AS act, a.title AS title, a.edition AS edition, a.number AS number, a.citations AS citations
ORDER BY citations DESC, a.key LIMIT toInteger($limit)
