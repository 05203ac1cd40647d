// Every node of a label that has few, with the properties of its key.
MATCH (n:Cohort)
RETURN [name IN $names | n[name]] AS key, elementId(n) AS id
