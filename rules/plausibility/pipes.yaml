# Where the pipes go, against where the whole circuit is said to be.
rules:
  - id: pipes-and-location
    title: A circuit whose pipes cross a room is not said to be wholly elsewhere
    tags: [charge-premise]
    source: flamecheck
    basis: primary
    for_each: spaces
    applies: given(spaces) and space.pipes_only and not is_machinery_room
    require: >
      not (is_outdoors or is_in_enclosure)
      and not (given(installation.location_class) and installation.location_class in ["III", "IV"])
    unmet: review
    remedy: >
      Pipes that hold refrigerant cross this room, so the circuit is not wholly outdoors, in an enclosure or
      in a machinery room. Correct installation.location and installation.location_class. If the pipes
      hold only water, leave the room out.
    examples:
      - {given: {installation: {location: ventilated-enclosure}, spaces: [{pipes_only: true}]}, expect: {outcome: review}}
      - {given: {installation: {location: outdoors}, spaces: [{pipes_only: true}]}, expect: {outcome: review}}
      - {given: {installation: {location_class: III}, spaces: [{pipes_only: true}]}, expect: {outcome: review}}
      - {given: {installation: {location_class: IV}, spaces: [{pipes_only: true}]}, expect: {outcome: review}}
      - {given: {installation: {location: occupied-space, location_class: II}, spaces: [{pipes_only: true}]}, expect: {outcome: pass}}
      - {given: {installation: {location: machinery-room}, spaces: [{pipes_only: true}]}, expect: {outcome: not_applicable}}
      - {given: {installation: {location: outdoors}, spaces: [{area: 9 m2}]}, expect: {outcome: not_applicable}}
