// Which node has this key, or took in the spelling that has it?
// :param {key: 'КМУ 1306/2001'}
CALL () { MATCH (s:Source {key: $key}) RETURN s UNION MATCH (s:Source) WHERE s.otherKeys CONTAINS '|' + $key + '|' RETURN s }
RETURN s.key AS key, s.citedBy AS citedBy, s.radaId AS radaId
