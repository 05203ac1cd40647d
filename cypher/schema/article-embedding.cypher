// The nearest articles are found by the vectors that the ontology study writes.
CREATE VECTOR INDEX article_embedding IF NOT EXISTS FOR (a:Article) ON a.embedding
OPTIONS {indexConfig: {`vector.dimensions`: 128, `vector.similarity_function`: 'cosine', `vector.quantization.enabled`: false}}
