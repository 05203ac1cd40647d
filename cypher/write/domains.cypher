// Makes the domains.
UNWIND $rows AS row
CREATE (d:Domain) SET d = row
