id: plausibility
standard: flamecheck's own checks
title: Inputs that disagree, items that no rule judged, and a second opinion from physics
accompanies: [charge-limit, ignition-source, risk]
for_one_charge: [mixed-concentration]
note: >
  These checks are flamecheck's own judgement, and belong to no standard. They run beside every pack
  that limits the charge, the ignition sources or the risk, and appear only when they find something.

definitions:
  is_split: given(equipment.type) and equipment.has_remote_parts
  is_room_appliance: >
    given(equipment.type) and equipment.type in ["portable", "window", "ptac", "dehumidifier", "cabinet", "refrigerator"]
  blows_into_rooms: >
    equipment.ducted or is_room_appliance or (given(equipment.type) and equipment.type in ["rooftop", "walk-in"])
  is_outdoors: given(installation.location) and installation.location == "outdoors"
  is_in_enclosure: given(installation.location) and installation.location == "ventilated-enclosure"
  is_in_occupied_space: given(installation.location) and installation.location == "occupied-space"
  is_machinery_room: given(installation.location) and space.machinery_room
  has_lfl: given(refrigerant.lfl) or published(refrigerant.lfl)

not_covered:
  - topic: Whether the inputs are true. Only inputs that disagree with each other can be found
  - topic: The layer that a leak forms on the floor. The second opinion takes the room to be well mixed
