// How large may the server's heap grow?
CALL dbms.queryJmx('java.lang:type=Memory') YIELD attributes
WITH attributes.HeapMemoryUsage.value.properties.max AS bytes
WHERE bytes > 0
RETURN bytes
