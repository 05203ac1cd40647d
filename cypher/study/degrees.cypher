// For each type of citation, how many targets are cited by how many decisions?
CALL () {
  MATCH (a:Article) RETURN a.type AS type, a.decisions AS degree
  UNION ALL
  MATCH (c:Case) WHERE c.citedBy > 0 RETURN 'case_reference' AS type, c.citedBy AS degree
  UNION ALL
  MATCH (a:Act) WHERE a.citedBy > 0 RETURN 'law_by_number' AS type, a.citedBy AS degree
  UNION ALL
  MATCH (f:Forum) RETURN 'supreme_court_ruling' AS type, f.citedBy AS degree
}
RETURN type, degree, count(*) AS targets
ORDER BY type, degree
