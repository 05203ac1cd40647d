// Under which key does a law stand that the catalog lacks, and that was joined with other spellings?
// :param {key: 'про бджільництво'}
MATCH (a:Act {catalogued: false}) WHERE $key IN split(a.otherKeys, '|')
RETURN a.key AS key ORDER BY key
