// How large may the server's heap grow?
CALL gds.debug.sysInfo() YIELD key, value
WHERE key = 'heapMaxInBytes'
RETURN value AS bytes
