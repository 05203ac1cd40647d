// Is an update being committed?
SHOW TRANSACTIONS YIELD metaData, status WHERE metaData.edrsr = 'update' AND status <> 'Running' AND NOT status STARTS WITH 'Blocked'
RETURN count(*) > 0 AS committing
