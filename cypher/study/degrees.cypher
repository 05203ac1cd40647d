// How many targets of one type of citation are cited by how many decisions?
// The program puts each type's label in the place of Case, since a label that is a parameter scans every node.
// :param {degree: 'citedBy'}
MATCH (target:Case)
WITH target[$degree] AS degree WHERE degree > 0
RETURN degree, count(*) AS targets
ORDER BY degree
