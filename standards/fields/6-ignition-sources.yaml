fields:
  ignition_sources:
    type: list
    keeps: {space: any, part_of_equipment: false}
    item: source
    may_be_empty: true
    help: Everything in or near the equipment that could ignite a leak. Write [] if there is nothing.
  ignition_sources.name:
    type: text
    help: What the report calls the source.
    example: Lighter
  ignition_sources.type:
    label: kind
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
    help: The entry of the catalogue of usual sources that this is. Some cannot ignite class 2L, unless they are of another type or have figures of their own that the finding does not cover.
  ignition_sources.can_ignite:
    type: boolean
    computed_as:
      catalogue: ignites
      part: part
      type: type
      flammability_class: refrigerant.flammability_class
      # A source that states one of these figures is not simply the part that was tested.
      own_figures: [temperature, energy, switched_load]
    reads: [ignition_sources.part, equipment.refrigerant.flammability_class]
    help: False where the catalogue has a finding that the part cannot ignite this flammability class.
  ignition_sources.usual_type:
    type: text
    computed_as: {catalogue: type, part: part}
    reads: [ignition_sources.part]
    help: The type that the catalogue gives the part, or "any" if it is not in the catalogue.
  ignition_sources.usually_in:
    type: text
    computed_as: {catalogue: found_in, part: part}
    reads: [ignition_sources.part]
    help: Where the catalogue finds the part (equipment, machinery-room or room), or "any".
  ignition_sources.is_judged:
    type: boolean
    computed_as: {coverage: source-is-judged}
    help: Whether a rule or an exemption of some standard decided the source. Only a companion pack can read it.
  ignition_sources.space:
    label: room
    type: text
    if_absent: The source is taken to be in every room.
    help: The name of the one room that holds the source.
    must:
      - hold: any(given(space.name) and space.name == source.space for space in spaces)
        otherwise: is not the name of any of the spaces
  ignition_sources.part_of_equipment:
    label: part of the equipment
    type: boolean
    default: true
    help: False for a source in the surroundings, such as an occupant's lighter.
  ignition_sources.exposed:
    type: boolean
    safer: higher
    default: true
    help: Whether a flammable mixture can reach the source.
  ignition_sources.temperature:
    type: temperature
    safer: higher
    if_absent: Unless its type is hot-surface, the source is taken to have no hot part.
    help: The source's highest surface temperature, faults included. It is tested whatever the type is.
    example: 120 °C
    design_choice: {effort: 2, down_to: 20 °C, says: "a surface temperature of at most {value}"}
  ignition_sources.energy:
    type: energy
    safer: higher
    if_absent: No credit is taken for a weak spark, and a hot surface is taken to make none.
    help: The most energy in one spark, or in one radio pulse.
    example: 0.1 mJ
    design_choice: {effort: 2, down_to: 0.001 mJ, says: "a spark energy of at most {value}"}
  ignition_sources.switched_load:
    type: power
    safer: higher
    if_absent: No credit is taken for a small switched load.
    help: The load that a switch or contactor breaks.
    example: 2 kVA
    design_choice: {effort: 2, down_to: 1 W, says: "a switched load of at most {value}"}
  ignition_sources.is_hot:
    type: boolean
    computed: true
    formula: source.type == "hot-surface" or given(source.temperature)
    help: Whether the source has a temperature to test, whatever its type is.
  ignition_sources.is_electrical:
    type: boolean
    computed: true
    formula: >
      source.type == "electrical" or given(source.switched_load)
      or (source.type == "hot-surface" and given(source.energy))
    help: Whether the source can make an electric spark, whatever its type is.
  ignition_sources.protection_level:
    type: choice
    choices: [none, Gc, Gb, Ga]
    safer: lower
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
    help: The source's height above the floor. It then meets the layer only near that level.
    example: 0.3 m
  ignition_sources.in_enclosure:
    type: boolean
    default: false
    if_absent: The risk model puts an exposed part of the equipment inside the casing, and any other source outside it.
    help: Whether the source is inside the casing or enclosure that a leak fills first.
  ignition_sources.is_in_casing:
    type: boolean
    computed: true
    formula: if given(source.in_enclosure) then source.in_enclosure else source.part_of_equipment and source.exposed
    help: Whether the risk model puts the source inside the casing.
  ignition_sources.stage:
    type: choice
    choices: [use, work, production, transport, storage, installation, service, disposal]
    if_absent: A part of the equipment is there in every life stage, and any other source wherever the equipment is used.
    help: The one life stage in which the source is there. Work is production, installation, service and disposal.
  ignition_sources.is_effective:
    type: boolean
    computed: true
    formula: >
      source.can_ignite
      and not (source.type in ["hot-surface", "electrical", "static", "mechanical"]
               and (not source.is_hot or source.temperature <= refrigerant.autoignition_temperature - 100 K)
               and ((source.type == "hot-surface" and not source.is_electrical)
                    or source.energy < refrigerant.minimum_ignition_energy))
    help: False if all that is stated of the source shows it to be too weak for this refrigerant. The risk model leaves it out.

  absent_sources:
    label: kinds of source that are absent
    type: checklist
    item: kind
    help: The kinds of ignition source that are not present, each with the reason.
  absent_sources.name:
    type: choice
    choices: *kinds
    help: The kind of source.
  absent_sources.reason:
    type: text
    is_reason: true
    help: Why this kind of source is not present. A placeholder does not count. Or else list its sources under ignition_sources.
    must:
      - hold: not any(source.type == kind.name and source.part_of_equipment for source in ignition_sources)
        otherwise: declares the kind absent, but ignition_sources lists one; keep one or the other
