// Makes nodes. A row is a key, the labels and the properties.
UNWIND $rows AS row
CREATE (n:$(row[1])) SET n = row[2]
RETURN [row[0]] AS key, elementId(n) AS id
