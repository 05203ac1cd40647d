// The store's number of each article, by which pairs are read without a look at their other end.
MATCH (a:Article)
RETURN a.key AS key, id(a) AS id
