// Ends the transactions that carry a mark.
SHOW TRANSACTIONS YIELD transactionId AS id, metaData
WHERE metaData.call = $mark
TERMINATE TRANSACTIONS id YIELD message
RETURN message
