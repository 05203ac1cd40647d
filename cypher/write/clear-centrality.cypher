// Removes what the centrality study wrote.
MATCH (a:Article) REMOVE a.pagerank, a.eigenvector, a.authority
