fields:
  name:
    type: text
    help: What the report calls this design.
    example: My design
  units:
    type: choice
    choices: [si, ip]
    default: si
    help: The report's units, and the value used where a standard prints both.
  notes:
    type: text
    help: Remarks for the report's reader, such as which inputs are assumed.
