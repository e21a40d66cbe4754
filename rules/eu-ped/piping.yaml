definitions:
  pipe_pressure: equipment.design_pressure - 0 bar(g)
  pressure_size: pipe_pressure * equipment.largest_pipe_size

example_design: {equipment: {refrigerant: R-290, design_pressure: 25 bar(g)}}

rules:
  - id: piping-is-classified
    clause: Art. 4(1) and Annex II
    title: The piping's category is known
    source: rd-709-2015
    basis: primary
    applies: given(equipment.largest_pipe_size)
    evidence_for: [equipment.charge]
    routes:
      - name: Sound engineering practice
        title: The piping needs no category
        require: >
          equipment.largest_pipe_size <= 25 or pipe_pressure <= 0.5 bar
          or (not is_group_1 and (equipment.largest_pipe_size <= 32 or pressure_size <= 1000 bar))
      - name: By the chart
        confirm: >
          The piping's category was read from the chart in Annex II, and it was assessed under a module for that category. The
          bands of that chart could not be confirmed.
    examples:
      - {given: {}, expect: {outcome: not_applicable}}
      - {given: {equipment: {largest_pipe_size: 25}}, expect: {outcome: pass}}
      - {given: {equipment: {largest_pipe_size: 25.1}}, expect: {outcome: review}}
      - {given: {equipment: {largest_pipe_size: 50, design_pressure: 0.5 bar(g)}}, expect: {outcome: pass}}
      - {given: {equipment: {largest_pipe_size: 50, design_pressure: 0.51 bar(g)}}, expect: {outcome: review}}
      - {given: {equipment: {refrigerant: R-410A, largest_pipe_size: 32, design_pressure: 42 bar(g)}}, expect: {outcome: pass}}
      - {given: {equipment: {refrigerant: R-410A, largest_pipe_size: 32.1, design_pressure: 42 bar(g)}}, expect: {outcome: review}}
      - {given: {equipment: {refrigerant: R-134a, largest_pipe_size: 40}}, expect: {outcome: pass}}
      - {given: {equipment: {refrigerant: R-134a, largest_pipe_size: 41}}, expect: {outcome: review}}
