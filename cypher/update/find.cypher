// Which nodes have these keys? The program puts each label and its key in the place of these.
UNWIND $keys AS key
MATCH (n:Article) WHERE n.key = key[0]
RETURN key, elementId(n) AS id
