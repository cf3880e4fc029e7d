# A template of one's own: a heading, and only the sections that matter for cones.
heading: Nozzle study
sections: [site, cone, outlets, notices]
