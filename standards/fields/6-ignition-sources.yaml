fields:
  ignition_sources:
    type: list
    item: source
    may_be_empty: true
    help: Everything in or near the equipment that could ignite a leak. Write [] if there is nothing.
  ignition_sources.name:
    type: text
    help: What the report calls the source.
    example: Lighter
  ignition_sources.type:
    type: choice
    choices: &kinds
      [hot-surface, flame, mechanical, electrical, stray-current, static, lightning, radio, optical,
       ionising-radiation, ultrasound, compression, exothermic]
    help: Which of the thirteen kinds of ignition source it is.
  ignition_sources.part:
    type: choice
    choices: [other]
    choices_from: ignition-sources.yaml
    default: other
    help: The entry of the catalogue of usual sources that this is. Some cannot ignite class 2L, unless they are of another type or have a temperature of their own.
  ignition_sources.can_ignite:
    type: boolean
    computed: true
    reads: [ignition_sources.part, equipment.refrigerant.flammability_class]
    help: False where the catalogue has a finding that the part cannot ignite this flammability class.
  ignition_sources.space:
    type: text
    if_absent: The source is taken to be in every room.
    help: The name of the one room that holds the source.
    must:
      - hold: any(given(space.name) and space.name == source.space for space in spaces)
        otherwise: is not the name of any of the spaces
  ignition_sources.part_of_equipment:
    type: boolean
    default: true
    help: False for a source in the surroundings, such as an occupant's lighter.
  ignition_sources.exposed:
    type: boolean
    default: true
    help: Whether a flammable mixture can reach the source.
  ignition_sources.temperature:
    type: temperature
    help: A hot surface's highest temperature, faults included.
    example: 120 °C
  ignition_sources.energy:
    type: energy
    help: The most energy in one spark, or in one radio pulse.
    example: 0.1 mJ
  ignition_sources.protection_level:
    type: choice
    choices: [none, Gc, Gb, Ga]
    default: none
    help: The equipment protection level on the part's certificate.
  ignition_sources.presence:
    type: fraction
    help: The share of rooms that have the source (JRAIA's k). At 0 it adds nothing to the risk.
    example: 0.2
  ignition_sources.operations:
    type: frequency
    above: 0 /day
    help: How often the source is active (JRAIA's n). For one that always is, 1 /day for 24 h.
    example: 5 /day
  ignition_sources.duration:
    type: time
    help: How long one operation lasts (JRAIA's Ti).
    example: 5 s
  ignition_sources.height:
    type: length
    if_absent: The source may be anywhere in the room.
    help: The source's height above the floor. It then meets only the gas at its own level.
    example: 0.3 m
  ignition_sources.in_enclosure:
    type: boolean
    default: false
    help: Whether the source is inside the casing or enclosure that a leak fills first.
  ignition_sources.stage:
    type: choice
    choices: [use, work, production, transport, storage, installation, service, disposal]
    if_absent: The source is there in every life stage.
    help: The one life stage in which the source is there. Work is production, installation, service and disposal.
  ignition_sources.is_effective:
    type: boolean
    computed: true
    formula: >
      source.can_ignite
      and not (source.type == "hot-surface" and source.temperature <= refrigerant.autoignition_temperature - 100 K)
      and not (source.type in ["electrical", "static", "mechanical"] and source.energy < refrigerant.minimum_ignition_energy)
    help: False for a source that is shown to be too weak for this refrigerant. The risk model leaves it out.

  absent_sources:
    type: checklist
    item: kind
    help: The kinds of ignition source that are not present, each with the reason.
  absent_sources.name:
    type: choice
    choices: *kinds
    help: The kind of source.
  absent_sources.reason:
    type: text
    help: Why this kind of source is not present. Or else list its sources under ignition_sources.
    must:
      - hold: not any(source.type == kind.name and source.part_of_equipment for source in ignition_sources)
        otherwise: declares the kind absent, but ignition_sources lists one; keep one or the other
