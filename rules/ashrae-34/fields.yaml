fields:
  equipment.refrigerant.lc50:
    label: LC50
    type: volume fraction
    above: 0 ppm
    help: The four-hour LC50 in rats.
  equipment.refrigerant.cardiac_no_effect_level:
    type: volume fraction
    above: 0 ppm
    if_absent: The lowest level with an effect on the heart is used.
    help: The highest level with no cardiac sensitisation.
  equipment.refrigerant.cardiac_lowest_effect_level:
    type: volume fraction
    above: 0 ppm
    help: The lowest level with cardiac sensitisation, where no level without it is known.
  equipment.refrigerant.anaesthetic_ec50:
    label: anaesthetic EC50
    type: volume fraction
    above: 0 ppm
    help: The ten-minute EC50 for anaesthesia.
  equipment.refrigerant.other_effects_level:
    type: volume fraction
    above: 0 ppm
    help: The limit for any other effect that hinders escape. Write 100 % if there is none.
