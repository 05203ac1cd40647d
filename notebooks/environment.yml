name: edrsr-graph
channels: [conda-forge]
dependencies: [neo4j-python-driver, pandas, pyarrow, matplotlib-base, ipykernel, nbconvert]
