// An article is found by the name that Browser shows.
CREATE INDEX article_name IF NOT EXISTS FOR (a:Article) ON (a.name)
