// Removes the domains, and each article's community.
CALL () { MATCH (d:Domain) DETACH DELETE d }
MATCH (a:Article) REMOVE a.community
