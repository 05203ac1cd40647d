// Is the instance of any court known?
RETURN EXISTS { MATCH (c:Court) WHERE c.instance IS NOT NULL } AS found
