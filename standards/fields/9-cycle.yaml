fields:
  cycle:
    type: section
    help: The operating point at which `flamecheck compare` works out each refrigerant's cycle.
  cycle.evaporating:
    type: temperature
    help: The evaporating temperature. For a blend, the dew point.
    example: 5 °C
    must:
      - {hold: cycle.evaporating < cycle.condensing, otherwise: is not colder than cycle.condensing}
  cycle.condensing:
    type: temperature
    help: The condensing temperature. For a blend, the dew point.
    example: 45 °C
  cycle.subcooling:
    type: temperature difference
    default: 0 K
    help: How far the liquid is below its bubble point.
    must:
      - hold: cycle.subcooling < cycle.condensing - cycle.evaporating
        otherwise: would leave the liquid colder than the evaporator
  cycle.superheat: {type: temperature difference, max: 100 K, default: 0 K, help: How far the suction gas is above its dew point.}
  cycle.isentropic_efficiency:
    type: fraction
    min: 0.2
    help: The compressor's isentropic efficiency, with its motor's.
    example: 0.74
  cycle.economizer: {type: boolean, default: false, help: Whether there is a flash tank at the geometric mean pressure.}
  cycle.expander_efficiency:
    type: fraction
    default: 0.65
    help: In a transcritical cycle, the expander's efficiency, as in AHRI project 8005. Zero is a throttle.
  cycle.motor_efficiency:
    type: fraction
    min: 0.5
    default: 0.9
    help: The motor's efficiency, which only sets the credit for that expander.
