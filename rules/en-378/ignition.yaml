applies: refrigerant.flammable

parameters:
  surface_margin:
    value: 100 K
    description: How far below the auto-ignition temperature a surface must stay.
    source: rd-552-2019
    basis: secondary

example_design:
  equipment: {refrigerant: R-290}

rules:
  - id: unit-ignition-sources
    clause: "6.2.14"
    title: The part cannot ignite a leak
    tags: [ignition-source]
    source: rd-552-2019
    basis: secondary
    for_each: ignition_sources
    applies: source.part_of_equipment
    let:
      is_cool_enough: not source.is_hot or source.temperature <= refrigerant.autoignition_temperature - surface_margin
    routes:
      - name: The surface is cool enough
        when: source.type == "hot-surface" and not source.is_electrical
        require: is_cool_enough
      - name: The spark is too weak
        when: source.is_electrical and source.type in ["electrical", "hot-surface"]
        require: source.energy < refrigerant.minimum_ignition_energy and is_cool_enough
      - name: Rated for a hazardous zone
        when: source.is_electrical and source.type != "flame" and source.protection_level != "none" and is_cool_enough
        confirm: The part's certificate covers this refrigerant's gas group and temperature class.
      - name: An open flame
        when: source.type == "flame"
        require: "false"
      - name: Out of a leak's reach
        evidence_for: [leak-test]
        title: A leak cannot reach the part
        when: not source.exposed
        confirm: A leak cannot reach the part, or ventilation holds it there to half the LFL at most.
      - name: Another kind of source
        when: source.type not in ["hot-surface", "flame", "electrical"]
        require: is_cool_enough and (not given(source.energy) or source.energy < refrigerant.minimum_ignition_energy)
        confirm: A test or an analysis shows that the source cannot ignite this refrigerant.
        source: flamecheck
        basis: primary
    notices:
      - {outcome: fail, when: source.type == "flame", text: An open flame ignites any leak that reaches it.}
    remedy: Cool the surface, use a part rated for zone 2, or put it where a leak cannot reach.
    note: >
      The decree has no relief up to 700 °C for class 2L. A plug that comes out without a tool counts
      as a source; a part that holds under 0.5 g of gas does not count as a place of leaks.
    examples:
      - {given: {ignition_sources: [{type: hot-surface, temperature: 370 °C}]}, expect: {outcome: pass}}
      - {given: {ignition_sources: [{type: hot-surface, temperature: 370.5 °C}]}, expect: {outcome: fail}}
      - {given: {ignition_sources: [{type: electrical, energy: 0.24 mJ}]}, expect: {outcome: pass}}
      - {given: {ignition_sources: [{type: electrical, energy: 0.25 mJ}]}, expect: {outcome: fail}}
      - {given: {ignition_sources: [{type: electrical, energy: 1 J, protection_level: Gc}]}, expect: {outcome: review}}
      - {given: {ignition_sources: [{type: flame, exposed: false}]}, expect: {outcome: review}}
      - {given: {ignition_sources: [{type: flame}]}, expect: {outcome: fail, route: An open flame}}
      - name: A temperature is tested whatever the type is
        given: {ignition_sources: [{type: electrical, energy: 0.01 mJ, temperature: 371 °C}]}
        expect: {outcome: fail, limit: 370 °C}
      - {given: {ignition_sources: [{type: hot-surface, temperature: 60 °C, energy: 1 J}]}, expect: {outcome: fail}}
      - {given: {ignition_sources: [{type: static, energy: 0.24 mJ}]}, expect: {outcome: review}}
      - {given: {ignition_sources: [{type: static, energy: 0.25 mJ}]}, expect: {outcome: fail}}
      - {given: {ignition_sources: [{type: flame, part_of_equipment: false}]}, expect: {outcome: not_applicable}}
