// A source is found by a spelling that was joined to it.
CREATE TEXT INDEX source_other_keys IF NOT EXISTS FOR (s:Source) ON (s.otherKeys)
