# An overlay changes the pack that it names. "flamecheck rules show RULE" lists a rule's parameters.
format: 1
overlay: $id

# parameters:
#   NAME: {value: VALUE, source: DOCUMENT AND CLAUSE, basis: primary}

# rules:
#   - id: AN EXISTING ID TO CHANGE A RULE, OR A NEW ONE TO ADD IT
#     title: ...
#     source: ...
#     basis: primary
#     require: ...
#     examples:
#       - {given: {...}, expect: {outcome: pass}}
