// An article is found by act and number across editions.
CREATE INDEX article_number IF NOT EXISTS FOR (a:Article) ON (a.act, a.number)
