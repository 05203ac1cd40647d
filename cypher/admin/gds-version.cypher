// Which Graph Data Science is this?
RETURN gds.version() AS version
