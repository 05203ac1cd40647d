// How many decisions cite this transitional point? With no section, in each section that has it.
// :param {act: 'ЦК@2003', section: null, point: '18'}
MATCH (:Act {key: $act})<-[:PROVISION_OF]-(s:Source {point: $point}) WHERE $section IS NULL OR coalesce(s.section, $section) = $section
RETURN coalesce(max(s.citedBy), 0) AS decisions
