parameters:
  residential_unit_charge:
    value: {si: 3 kg, ip: 6.6 lb}
    description: The largest charge of a restricted group in a sealed or unit system for comfort in a residence.
    source: none
    basis: unconfirmed
  commercial_unit_charge:
    value: {si: 10 kg, ip: 22 lb}
    description: The largest charge of a restricted group in a sealed or unit system for comfort in a commercial occupancy.
    source: none
    basis: unconfirmed
  site_charge:
    value: {si: 500 kg, ip: 1100 lb}
    description: The largest amount of class 2 and 3 refrigerant on a site without the authority's approval.
    source: none
    basis: unconfirmed
  institutional_charge:
    value: {si: 250 kg, ip: 550 lb}
    description: The largest amount of class 2 and 3 refrigerant in an institution, by the mechanical code.
    source: imc-1104
    basis: secondary
  small_a3_charge:
    value: 150 g
    description: The largest amount of A3 refrigerant in any listed, self-contained unit.
    source: hydrocarbons21-a3
    basis: secondary
  cabinet_volume:
    value: {si: 13 m3, ip: 459 ft3}
    description: The largest class 2 or 3 charge in a listed commercial refrigeration unit, as a multiple of the LFL.
    source: none
    basis: unconfirmed
  comfort_a3_volume:
    value: 3 m3
    description: The largest A3 charge in a listed comfort unit, as a multiple of the LFL.
    source: none
    basis: unconfirmed
  corridor_volume:
    value: 3 m3
    description: The largest flammable charge in a public corridor or lobby, as a multiple of the LFL.
    source: none
    basis: unconfirmed
  commercial_2l_volume:
    value: {si: 260 m3, ip: 9200 ft3}
    description: The largest releasable class 2L charge in commercial refrigeration, as a multiple of the LFL.
    source: none
    basis: unconfirmed

definitions:
  is_class_2_or_3: refrigerant.flammability_class in ["2", "3"]
  is_commercial: equipment.application == "commercial-refrigeration"
  has_2022_a3_limits: "true"
  site_total: >
    if given(installation.total_flammable_charge) then max(own_total, installation.total_flammable_charge) else own_total
  own_total: equipment.quantity * equipment.charge

example_design:
  equipment: {type: packaged, refrigerant: R-290, application: comfort, listed: true, sealed: true, charge: 150 g}
  installation: {location: occupied-space, probability: high, occupancy: commercial}
  spaces: [{area: 20 m2}]

rules:
  - id: comfort-groups
    clause: "7.5.2"
    title: A comfort system that can leak into rooms uses a group that is allowed there
    tags: [charge-limit]
    source: none
    basis: unconfirmed
    applies: >
      refrigerant.safety_group not in ["A1", "A2L"] and equipment.application == "comfort"
      and reaches_rooms and installation.occupancy != "industrial"
    routes:
      - name: Small unit system in a residence
        when: equipment.self_contained and installation.occupancy == "residential"
        require: equipment.charge <= residential_unit_charge
      - name: Small unit system in a commercial occupancy
        when: equipment.self_contained and installation.occupancy == "commercial"
        require: equipment.charge <= commercial_unit_charge
    remedy: Use an A1 or A2L refrigerant, or serve the rooms through a water circuit.
    examples:
      - {given: {equipment: {charge: 10 kg}}, expect: {outcome: pass, limit: 10 kg}}
      - {given: {units: ip, equipment: {charge: 22.1 lb}}, expect: {outcome: fail, limit: 22 lb}}
      - {given: {equipment: {charge: 3 kg}, installation: {occupancy: residential}}, expect: {outcome: pass, limit: 3 kg}}
      - {given: {units: ip, equipment: {charge: 6.7 lb}, installation: {occupancy: residential}}, expect: {outcome: fail, limit: 6.6 lb}}
      - {given: {equipment: {type: split}}, expect: {outcome: fail}}
      - {given: {equipment: {refrigerant: R-123}, installation: {occupancy: institutional}}, expect: {outcome: fail}}
      - {given: {installation: {occupancy: industrial}}, expect: {outcome: not_applicable}}

  - id: class-3-use
    clause: "7.5.3"
    title: A class 3 refrigerant is used only where it is allowed
    tags: [charge-limit]
    source: hydrocarbons21-a3
    basis: secondary
    applies: refrigerant.flammability_class == "3"
    let:
      is_listed_unit: refrigerant.safety_group == "A3" and equipment.listed and equipment.self_contained
    evidence_for: [equipment.charge]
    routes:
      - name: Small listed unit
        when: is_listed_unit and not (has_2022_a3_limits and equipment.application == "comfort")
        require: equipment.charge <= small_a3_charge
      - name: Listed commercial refrigeration unit
        when: has_2022_a3_limits and is_listed_unit and is_commercial
        require: equipment.charge <= cabinet_volume * refrigerant.lfl
      - name: Listed comfort unit
        when: has_2022_a3_limits and is_listed_unit and equipment.application == "comfort"
        require: equipment.charge <= comfort_a3_volume * refrigerant.lfl
      - name: Industrial site
        when: installation.occupancy == "industrial"
        require: "true"
        source: none
        basis: unconfirmed
      - name: Laboratory
        when: installation.location != "outdoors" and all(space.laboratory for space in spaces)
        confirm: Every room that a leak can reach is a laboratory with more than 100 ft² for each person.
        source: none
        basis: unconfirmed
      - name: The authority's approval
        when: installation.authority_approval
        confirm: The authority having jurisdiction has approved this use of a class 3 refrigerant.
    remedy: Reduce the charge, use a listed self-contained unit, or seek the authority's approval.
    examples:
      - {given: {equipment: {application: household-refrigeration}}, expect: {outcome: pass, limit: 150 g}}
      - {given: {equipment: {application: household-refrigeration, charge: 151 g}}, expect: {outcome: fail}}
      - {given: {equipment: {application: commercial-refrigeration, charge: 494 g}}, expect: {outcome: pass}}
      - {given: {equipment: {application: commercial-refrigeration, charge: 495 g}}, expect: {outcome: fail}}
      - {given: {equipment: {charge: 114 g}}, expect: {outcome: pass}}
      - {given: {equipment: {charge: 115 g}}, expect: {outcome: fail}}
      - {given: {equipment: {charge: 100 g, listed: false}}, expect: {outcome: fail}}
      - {given: {equipment: {charge: 9 kg}, installation: {occupancy: industrial}}, expect: {outcome: pass}}
      - {given: {equipment: {charge: 9 kg}, spaces: [{laboratory: true}]}, expect: {outcome: review}}
      - {given: {equipment: {charge: 9 kg}, installation: {authority_approval: true}}, expect: {outcome: review}}

  - id: site-total
    clause: "7.5.1"
    title: The site's class 2 and 3 refrigerant is within the cap
    tags: [charge-limit]
    source: none
    basis: unconfirmed
    applies: is_class_2_or_3
    evidence_for: [equipment.charge, installation.total_flammable_charge]
    routes:
      - name: Within the cap
        require: site_total <= (if installation.occupancy in ["institutional", "mixed"] then institutional_charge else site_charge)
      - name: The authority's approval
        when: installation.authority_approval and installation.occupancy not in ["institutional", "mixed"]
        confirm: The authority having jurisdiction has approved this total.
    remedy: Reduce the total on the site.
    examples:
      - {given: {equipment: {charge: 500 kg}}, expect: {outcome: pass, limit: 500 kg}}
      - {given: {equipment: {charge: 251 kg, quantity: 2}}, expect: {outcome: fail, own_total: 502 kg}}
      - {given: {units: ip, installation: {total_flammable_charge: 1101 lb}}, expect: {outcome: fail, limit: 1100 lb}}
      - {given: {equipment: {charge: 251 kg}, installation: {occupancy: institutional}}, expect: {outcome: fail, limit: 250 kg}}
      - {given: {units: ip, installation: {occupancy: institutional}}, expect: {outcome: pass, limit: 550 lb}}
      - {given: {equipment: {charge: 501 kg}, installation: {authority_approval: true}}, expect: {outcome: review}}

  - id: public-corridor
    clause: "7.5.1"
    title: A public corridor or lobby holds only a very small flammable charge
    tags: [charge-limit]
    source: none
    basis: unconfirmed
    for_each: spaces
    applies: refrigerant.flammable and reaches_rooms and space.public_corridor
    require: equipment.charge <= corridor_volume * refrigerant.lfl
    remedy: Move the equipment out of the corridor or lobby.
    examples:
      - {given: {equipment: {charge: 114 g}, spaces: [{public_corridor: true}]}, expect: {outcome: pass}}
      - {given: {equipment: {charge: 115 g}, spaces: [{public_corridor: true}]}, expect: {outcome: fail}}

  - id: commercial-a2l
    clause: "7.7"
    title: Commercial refrigeration with class 2L is listed, and within its cap
    tags: [charge-limit]
    source: none
    basis: unconfirmed
    applies: refrigerant.safety_group == "A2L" and is_commercial and reaches_rooms
    require: equipment.listed and released <= commercial_2l_volume * refrigerant.lfl
    needs:
      - {rule: shut-off-valves, when: equipment.charge > commercial_2l_volume * refrigerant.lfl}
    remedy: Use equipment listed to UL 60335-2-89, and split the system or fit shut-off valves.
    examples:
      - {given: {equipment: {refrigerant: R-32, application: commercial-refrigeration, charge: 79.56 kg}}, expect: {outcome: pass, limit: 79.56 kg, needs: []}}
      - given:
          equipment: {refrigerant: R-32, application: commercial-refrigeration, charge: 80 kg}
          mitigation: {shut_off_valves: true, time_to_detect: 30 s, loss_while_closing: 0 kg, isolated_charge: 10 kg}
        expect: {outcome: pass, needs: [shut-off-valves]}
      - {given: {units: ip, equipment: {refrigerant: R-32, application: commercial-refrigeration, charge: 80 kg}}, expect: {outcome: fail, limit: 79.72 kg}}
      - {given: {equipment: {refrigerant: R-32, application: commercial-refrigeration, listed: false}}, expect: {outcome: fail}}

  - id: commercial-a2l-detection
    clause: "7.7"
    title: Commercial refrigeration with class 2L detects its leaks
    source: achr-mitigation
    basis: secondary
    applies: refrigerant.safety_group == "A2L" and is_commercial and reaches_rooms
    confirm: >
      The system has a detector that acts by a quarter of the LFL and closes a safety shut-off valve, or
      its charge is small enough to need none.
    examples:
      - {given: {equipment: {refrigerant: R-32, application: commercial-refrigeration}}, expect: {outcome: review}}
      - {given: {}, expect: {outcome: not_applicable}}

  - id: commercial-a2
    clause: "7.8"
    title: Commercial refrigeration with an A2 refrigerant is small and self-contained
    tags: [charge-limit]
    source: none
    basis: unconfirmed
    applies: refrigerant.safety_group == "A2" and is_commercial and reaches_rooms
    require: equipment.self_contained and equipment.listed and equipment.charge <= cabinet_volume * refrigerant.lfl
    remedy: Use a listed self-contained unit with a smaller charge.
    examples:
      - {given: {equipment: {refrigerant: R-152a, application: commercial-refrigeration, charge: 1.69 kg}}, expect: {outcome: pass}}
      - {given: {units: ip, equipment: {refrigerant: R-152a, application: commercial-refrigeration, charge: 1.7 kg}}, expect: {outcome: fail, limit: 1.6897 kg}}
      - {given: {equipment: {type: split, refrigerant: R-152a, application: commercial-refrigeration}}, expect: {outcome: fail}}
