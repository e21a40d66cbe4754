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
    applies: source.part_of_equipment and source.type in ["hot-surface", "flame", "electrical"]
    routes:
      - name: The surface is cool enough
        when: source.type == "hot-surface"
        require: source.temperature <= refrigerant.autoignition_temperature - surface_margin
      - name: The spark is too weak
        when: source.type == "electrical"
        require: source.energy < refrigerant.minimum_ignition_energy
      - name: Rated for a hazardous zone
        when: source.type == "electrical" and source.protection_level != "none"
        confirm: The part's certificate covers this refrigerant's gas group and temperature class.
      - name: Out of a leak's reach
        when: not source.exposed
        confirm: A leak cannot reach the part, or ventilation holds it there to half the LFL at most.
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
      - {given: {ignition_sources: [{type: flame}]}, expect: {outcome: fail}}
