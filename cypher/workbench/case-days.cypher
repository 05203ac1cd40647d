// Which days do the decisions and rulings of this case have? With no row, the graph lacks the case.
// :param {case: '761/9584/15-ц'}
// A number is written with a short or a long year, and with or without its letter.
WITH split(last(split($case, '/')), '-') AS tail, $case =~ '.*/(20)?[0-9]{2}(-[а-яіє]{1,2})?' AS hasYear
WITH '(-' + coalesce(CASE WHEN hasYear THEN tail[1] END, '[а-яіє]+') + ')?' AS ending,
     CASE WHEN hasYear THEN [century IN ['', '20'] | left($case, size($case) - size(last(split($case, '/')))) + century + right(tail[0], 2)] ELSE [$case] END AS stems
CALL (stems, ending) {
  UNWIND stems AS stem
  MATCH (c:Case) WHERE c.number STARTS WITH stem AND substring(c.number, size(stem)) =~ ending
  OPTIONAL MATCH (c)<-[:IN_CASE]-(d)
  RETURN toString(d.date) AS day
  UNION
  UNWIND stems AS stem
  MATCH (r:Ruling) WHERE r.case STARTS WITH stem AND substring(r.case, size(stem)) =~ ending
  RETURN toString(r.date) AS day
  UNION
  MATCH (l:ListedDeparture) WHERE l.case IN stems
  RETURN toString(l.date) AS day
}
RETURN DISTINCT coalesce(day, '') AS day ORDER BY day
