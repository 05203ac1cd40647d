// The rulings that were departed from are found without a scan.
CREATE INDEX ruling_relied_after IF NOT EXISTS FOR (r:Ruling) ON (r.reliedAfter)
