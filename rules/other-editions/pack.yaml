id: other-editions
standard: flamecheck's check of other editions
title: Failures that the evidence records under another edition of a standard
accompanies: ["*"]
note: >
  This check is flamecheck's own judgement, and belongs to no standard. It runs beside every pack, and
  appears only when it finds something.

not_covered:
  - topic: A failure that is recorded under another standard, which was not checked. A warning names it

example_design:
  standards: ["ashrae-15:2019"]

rules:
  - id: failure-without-a-rule
    title: Each recorded failure has a rule and a subject that were checked
    source: flamecheck
    basis: primary
    tags: [other-edition]
    # No input makes this rule apply. Its tag gives it the recorded failures that have no other rule.
    applies: "false"
    confirm: The recorded failure has no bearing on the edition that was checked.
    notices:
      - outcome: review
        text: >
          The failure is of a rule or a subject that the checked edition does not judge in this design, and a
          warning names it. Remove the entry once the failure is put right, or is found to have no bearing here.
    examples:
      - name: The rule is only in the 2022 edition
        given:
          evidence: {ashrae-15/dispersal-charge: {by: Test house, document: Report 7, outcome: fail}}
        expect: {outcome: review}
      - name: Both editions have the rule, so the failure counts for that rule
        given:
          evidence: {ashrae-15/design-pressure: {by: Test house, document: Report 7, outcome: fail}}
        expect: {outcome: not_applicable}
