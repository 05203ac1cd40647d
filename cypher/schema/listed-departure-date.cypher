// A list of rulings looks up the departures of each by its day.
CREATE INDEX listed_departure_date IF NOT EXISTS FOR (l:ListedDeparture) ON (l.date)
