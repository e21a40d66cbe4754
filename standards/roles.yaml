# The fields that flamecheck's own code must be able to find, each under the part that it plays.
# The code names no field itself. What is true of a field, such as how it merges, is in fields/.

charge: equipment.charge
refrigerant: equipment.refrigerant
refrigerant_name: equipment.refrigerant.name
safety_group: equipment.refrigerant.safety_group
gwp: equipment.refrigerant.gwp
composition: equipment.refrigerant.composition
components: equipment.refrigerant.components
equipment_type: equipment.type
mounting: equipment.mounting
# What `from` and `until` are about, in a pack that names no date.
usual_date: dates.placed_on_market

rooms: spaces
room_name: spaces.name
floor_area: spaces.area
room_height: spaces.height
room_volume: spaces.volume
room_release_height: spaces.release_height
pipes_only: spaces.pipes_only

sources: ignition_sources
source_name: ignition_sources.name
source_room: ignition_sources.space
absent_sources: absent_sources

units: units
risk_model: risk.model
risk_seed: risk.seed
risk_stages: risk.stages
releasable_charge: mitigation.releasable_charge
