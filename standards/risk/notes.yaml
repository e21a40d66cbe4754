# The notes that a report adds to a risk. The first say where the room models hold. With `outside_range`,
# the model was not checked for such a design, and the rules ask for a review.

layers validation:
  text: >
    The room model matches helium and hydrogen measured in closed and vented spaces, and the outcomes of three
    full-size propane tests with a wall unit. For refrigerants it was compared with coarse CFD of empty rooms,
    not with measured concentrations. It is untested for furniture and cold mist.

ventilation credit:
  outside_range: true
  text: >
    Credit is taken for ventilation, a fan, openings or an enclosure. For these the model was compared with
    only a few rooms, or with none.

outdoors:
  outside_range: true
  text: >
    Outdoors only a plume in still air is counted. A pit, a wall or a corner can hold far more.

neutral buoyancy:
  outside_range: true
  text: >
    The gas is nearly as dense as air, so it forms neither a plume nor a layer.

two-strata validation:
  text: >
    The two-strata model reproduces the calculations of a study of machinery rooms. It has not been compared
    with measurements.

two-strata elsewhere:
  outside_range: true
  text: >
    The two-strata model was checked for machinery rooms only, and sees no floor layer or plume.

two-strata finds no cloud:
  text: >
    The two-strata model finds no cloud, but it sees neither floor layers nor plumes, so that is not zero
    risk. Use the layers model, or give flammable_volume and flammable_time.

two-strata without ventilation:
  text: >
    A room with no ventilation is given one air change a year.

# These open the note on a doubt that makes the figure too low, or explains it. The names follow.
doubts:
  lasting_clouds: The cloud is still flammable when the model stops after ten days
  layers_without_source: A layer forms, but no listed source is in it, or only a rare one
  unused_clouds: The room model was used in place of an imported cloud
  library_changes: The design changes the libraries
  zero_inputs: These are zero, which is no estimate
  undeclared_hardware: Some hardware is not declared

# What a note on a cloud from CFD calls each input of its room, where the design has another value.
inputs:
  area: floor area or volume
  height: room height
  release_height: release height
  outlet_height: outlet height
  gas_flow: charge or leak rate
  leak_time: charge or leak rate
  buoyancy: refrigerant
  lfl: LFL
  opening: casing opening
  opening_length: casing opening
  exit_concentration: exit concentration
  ventilation: ventilation
  extra_ventilation: exhaust
  fan: fan
  extra_fan: fan
  start: time to detect
