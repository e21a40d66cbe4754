# What a piece of evidence is found for. If one of these inputs gets worse, the evidence is out of date.
# A field's `safer` says which way is worse. For a field without it, any change is.
# This is flamecheck's own judgement.

# All evidence depends on these.
always: [equipment.refrigerant.name, equipment.refrigerant.composition]

# Evidence about an ignition source, a vessel or the like also depends on all that is said of that
# item, except for these keys. A room has no such figures, unless the rule names them.
not_figures: [name, measure, space, presence, operations, duration, stage]

# A rule or a route names further inputs under `evidence_for`. It can also name this group.
leak-test:
  - equipment.charge
  - mitigation.releasable_charge
  - equipment.type
  - equipment.mounting
  - equipment.release_height
  - equipment.circulation
  - equipment.circulation_airflow
  - installation.location
  - spaces.area
  - spaces.height
  - spaces.volume
