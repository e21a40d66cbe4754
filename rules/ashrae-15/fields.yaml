fields:
  ignition_sources.safeguard:
    type: choice
    choices: [none, hood, ducted-air, detector-interlock]
    default: none
    help: What keeps a machinery room's air from a burner or hot surface, or stops it on a leak.
