// Makes the domains.
UNWIND $rows AS row
CREATE (d:Domain {id: row.id}) SET d = row
