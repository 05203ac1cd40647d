// Makes nodes. A row is a key and the properties.
UNWIND $rows AS row
CREATE (n:Article) SET n = row[1]
RETURN [row[0]] AS key, elementId(n) AS id
