# The elements of the Open-PSA Model Exchange Format that flamecheck reads, with the attributes that
# they may have. Those that are `empty` hold no other element.

- elements: [model-data, members, distribution, factors, initial-state, block]
- elements: [collect-formula, collect-expression]
- elements: [and, or, not, xor, nand, nor, iff, imply]
- elements: [add, sub, mul, div, pow, min, max, neg, abs, exp, log, sqrt]
- elements: [exponential, GLM, Weibull, periodic-test]
- elements: [uniform-deviate, normal-deviate, lognormal-deviate, beta-deviate, gamma-deviate]
- elements: [define-fault-tree, define-component]
  attributes: [name, role]
- elements: [define-gate, define-basic-event, define-house-event]
  attributes: [name, role]
- elements: [define-parameter]
  attributes: [name, role, unit]
- elements: [define-CCF-group]
  attributes: [name, role, model]
- elements: [define-event-tree, define-sequence, define-branch, define-rule]
  attributes: [name]
- elements: [define-functional-event]
  attributes: [name]
  empty: true
- elements: [define-initiating-event]
  attributes: [name, event-tree]
- elements: [gate, basic-event, house-event, sequence, branch, rule, event-tree]
  attributes: [name]
  empty: true
- elements: [event]
  attributes: [name, type]
  empty: true
- elements: [parameter]
  attributes: [name, unit]
  empty: true
- elements: [system-mission-time]
  attributes: [unit]
  empty: true
- elements: [constant, bool, int, float]
  attributes: [value]
  empty: true
- elements: [atleast]
  attributes: [min]
- elements: [factor]
  attributes: [level]
- elements: [fork]
  attributes: [functional-event]
- elements: [path]
  attributes: [state]
- elements: [set-house-event]
  attributes: [name, direction]
