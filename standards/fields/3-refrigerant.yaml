# Rules call these `refrigerant.lfl` and so on. `safer` says which of two conflicting values is
# used; a `shared` property may come from any regime where the pack's own have none.
fields:
  equipment.refrigerant.name:
    label: refrigerant
    type: text
    help: The designation, such as R-290, R290 or propane.
    example: R-290
    headers:
      [refrigerant type, type of refrigerant, refrigerant name, refrigerant designation, refrigerant gas, kältemittel,
       kaeltemittel, kältemitteltyp, kältemittelart, kältemittel typ, fluide frigorigène, frigorigène, réfrigérant,
       type de réfrigérant, type de fluide, type de fluide frigorigène, fluide, refrigerante, tipo de refrigerante,
       gas refrigerante, 冷媒, 冷媒名, 冷媒種類, 冷媒の種類, 冷媒種, 使用冷媒]
  equipment.refrigerant.safety_group:
    type: choice
    choices: [A1, A2L, A2, A3, B1, B2L, B2, B3]
    shared: true
    help: The safety group.
  equipment.refrigerant.composition:
    type: text
    shared: true
    help: A blend's components, by mass.
    example: 68.9 % R-32 + 31.1 % R-1234yf
  equipment.refrigerant.components:
    type: list
    item: blend_component
    computed: true
    reads: [equipment.refrigerant.name, equipment.refrigerant.composition]
    help: >
      The pure substances in the refrigerant. For one that flamecheck does not know, give a composition that
      adds up to 100 %, such as "68.9 % R-32 + 31.1 % R-1234yf". A blend may not have the name of another refrigerant.
  equipment.refrigerant.components.name:
    type: text
    computed: true
    help: The designation of the substance.
  equipment.refrigerant.components.fraction:
    type: fraction
    computed: true
    help: Its share of the mass.
  equipment.refrigerant.components.gwp:
    label: GWP
    type: number
    computed: true
    help: Its GWP, under the pack's regime.
  equipment.refrigerant.molar_mass:
    symbol: M
    type: molar mass
    min: 2 g/mol
    max: 1000 g/mol
    shared: true
    help: The molar mass.
  equipment.refrigerant.gwp:
    symbol: GWP
    label: GWP
    type: number
    safer: higher
    shared: true
    help: The global warming potential over 100 years.
  equipment.refrigerant.flame_propagation:
    type: boolean
    safer: higher
    help: Whether a flame spreads in air at 60 °C and 101.3 kPa, for the worst fractionated blend.
  equipment.refrigerant.lfl:
    symbol: LFL
    label: LFL
    type: concentration
    above: 0 kg/m3
    max: 5 kg/m3
    safer: lower
    help: The lower flammability limit, by mass.
  equipment.refrigerant.lfl_volume:
    label: LFL by volume
    type: volume fraction
    above: 0 %
    safer: lower
    help: The lower flammability limit, by volume.
  equipment.refrigerant.ufl_volume:
    label: UFL by volume
    type: volume fraction
    above: 0 %
    safer: higher
    shared: true
    help: The upper flammability limit, by volume.
  equipment.refrigerant.heat_of_combustion:
    type: specific energy
    safer: higher
    shared: true
    help: The heat of combustion.
  equipment.refrigerant.burning_velocity:
    type: speed
    above: 0 m/s
    safer: higher
    shared: true
    help: The highest burning velocity at 23 °C.
  equipment.refrigerant.autoignition_temperature:
    label: auto-ignition temperature
    symbol: AIT
    type: temperature
    min: 0 °C
    # The lowest in the data is 235 °C, for dimethyl ether.
    unknown_at_least: 200 °C
    safer: lower
    shared: true
    help: The auto-ignition temperature.
  equipment.refrigerant.minimum_ignition_energy:
    symbol: MIE
    type: energy
    above: 0 J
    safer: lower
    shared: true
    help: The minimum ignition energy.
  equipment.refrigerant.gas_group:
    type: choice
    choices: [IIA, IIB, IIC]
    safer: higher
    shared: true
    help: The explosion group of the gas.
  equipment.refrigerant.diffusivity:
    type: quantity
    unit: m2/s
    above: 0 m2/s
    safer: lower
    shared: true
    help: The molecular diffusivity in air.
  equipment.refrigerant.oel:
    label: OEL
    type: volume fraction
    above: 0 ppm
    safer: lower
    shared: true
    help: The occupational exposure limit.
  equipment.refrigerant.rcl:
    symbol: RCL
    label: RCL
    type: concentration
    above: 0 kg/m3
    max: 5 kg/m3
    safer: lower
    help: The refrigerant concentration limit of ASHRAE 34, by mass.
  equipment.refrigerant.rcl_volume:
    label: RCL by volume
    type: volume fraction
    above: 0 ppm
    safer: lower
    help: The refrigerant concentration limit of ASHRAE 34, by volume.
  equipment.refrigerant.practical_limit:
    type: concentration
    above: 0 kg/m3
    max: 5 kg/m3
    safer: lower
    help: The practical limit of EN 378, which is not the RCL.
  equipment.refrigerant.atel_odl:
    label: ATEL/ODL
    symbol: ATEL/ODL
    type: concentration
    above: 0 kg/m3
    max: 5 kg/m3
    safer: lower
    help: The lower of the acute toxicity and oxygen deprivation limits of EN 378.
  equipment.refrigerant.flammability_class:
    type: choice
    choices: ["1", "2L", "2", "3"]
    computed: true
    formula: >
      if refrigerant.safety_group in ["A1", "B1"] then "1"
      else if refrigerant.safety_group in ["A2L", "B2L"] then "2L"
      else if refrigerant.safety_group in ["A2", "B2"] then "2" else "3"
    help: The number in the safety group.
  equipment.refrigerant.toxicity_class:
    type: choice
    choices: [A, B]
    computed: true
    formula: if refrigerant.safety_group in ["A1", "A2L", "A2", "A3"] then "A" else "B"
    help: The letter in the safety group.
  equipment.refrigerant.flammable:
    type: boolean
    computed: true
    formula: refrigerant.safety_group not in ["A1", "B1"]
    help: Whether the flammability class is 2L, 2 or 3.
  equipment.refrigerant.vapour_density:
    type: concentration
    computed: true
    formula: refrigerant.molar_mass / 24.465 L/mol
    help: The density as an ideal gas at 25 °C and 101.3 kPa.
