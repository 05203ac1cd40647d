"""Times igraph on the pairs of a co_cited.csv, for the algorithms that the studies run in GDS."""

import sys
import time

import igraph

with open(sys.argv[1], encoding="utf-8") as file:
    pairs = [[int(cell) for cell in line.split(",")[:3]] for line in file]
graph = igraph.Graph(edges=[pair[:2] for pair in pairs])
weights = [pair[2] for pair in pairs]
for name, run in {
    "PageRank": lambda: graph.pagerank(weights=weights),
    "eigenvector": lambda: graph.eigenvector_centrality(weights=weights),
    "Louvain": lambda: graph.community_multilevel(weights=weights),
    "Leiden": lambda: graph.community_leiden("modularity", weights=weights),
}.items():
    began = time.perf_counter()
    run()
    print(f"igraph {igraph.__version__}, {name} on {len(pairs):,} pairs: {time.perf_counter() - began:.2f} s")
