// Makes the domains.
UNWIND $rows AS row
MERGE (d:Domain {id: row.id}) SET d = row
