# Which fields the reports show, and in what words. The fields themselves are declared in fields/.

# ---- The first page

# Each of these that is given stands under its label.
heading: [report.number, report.revision, report.client, report.manufacturer, report.model, report.site]
conclusion: report.conclusion
paper: report.paper

# Each of the lines below is a list of phrases, which are joined by commas. A phrase is left out
# unless all its fields are given. Of the phrases in an inner list, the first that is complete is used.

# This stands at the top of every later page.
reference:
  - ["{report.number}, revision {report.revision}", "{report.number}", "{report.revision}"]

subject:
  Equipment:
    - "{equipment.type}"
    - "{equipment.application}"
    - "{equipment.mounting} mounting"
    - "{equipment.rated_capacity}"
  Refrigerant:
    - ["{equipment.charge} of {equipment.refrigerant.name}", "{equipment.refrigerant.name}", "{equipment.charge}"]
  Installation:
    - "{installation.location}"
    - "{installation.occupancy} occupancy"

# These follow the name of a system of a project, and the name of a room.
system:
  - ["{equipment.charge} of {equipment.refrigerant.name}", "{equipment.refrigerant.name}", "{equipment.charge}"]
room:
  - ["{spaces.area} × {spaces.height}", "{spaces.area}", "{spaces.height}", "{spaces.volume}"]

# Choices that are not written as words.
abbreviations: {vrf: VRF, ptac: PTAC}

# ---- The names of inputs

# The label of a field in one of these sections says enough by itself. Any other gets its section in brackets.
plain_sections: [equipment, equipment.refrigerant, installation, dates, mitigation, risk, risk.measures, report]

# What one item of a list is called, if not by the list's `item`.
nouns: {spaces: room}

# The list of a report's inputs leaves out what starts like this, since the first page has shown it.
on_first_page: report.

# ---- Later sections

# The table of ignition sources is grouped by this field.
kind_of_source: ignition_sources.type

# What starts like this belongs to the risk. A report lists the data behind it once, and not under each
# rule that reads it. A blank table has no columns for it.
of_the_risk: risk.

# ---- Tables of designs

# The inputs from a base design are listed with these first, since a column is most often meant for them,
first_from_base: [equipment., "spaces[0]"]
# and without these sections in their names.
understood_sections: [equipment., installation.]
