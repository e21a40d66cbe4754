applies: refrigerant.flammable

example_design:
  equipment: {refrigerant: R-290}
  installation: {zone: 2}

rules:
  - id: source-not-effective
    clause: "6.4"
    title: The source cannot ignite a leak
    tags: [ignition-source]
    source: decret-96-1010, trgs-723
    basis: secondary
    for_each: ignition_sources
    routes:
      - name: Arises only in faults that the category disregards
        title: The source arises only in faults that the equipment's category disregards
        when: source.occurs != "normal-operation"
        require: not must_be_avoided
        confirm: The ignition hazard assessment shows that the source does not arise in any milder condition.

      - name: The surface is cool enough
        when: source.type == "hot-surface"
        require: source.temperature <= surface_limit and stated_figures_hold
      - name: The surface is cool enough, since it cannot heat the gas
        when: source.type == "hot-surface" and not source.heats_gas and equipment.category == "2G"
        require: source.temperature <= refrigerant.autoignition_temperature and stated_figures_hold
        confirm: The surface is so small, or so briefly hot, that it cannot heat the gas to its own temperature.
        source: none
        basis: unconfirmed

      - name: The spark is too weak
        when: source.type in ["electrical", "static", "mechanical", "stray-current"]
        require: source.energy < refrigerant.minimum_ignition_energy and stated_figures_hold
      - name: The contact is too slow
        when: source.type == "mechanical" and given(source.rubbing_speed)
        require: source.rubbing_speed <= slow_rubbing and stated_figures_hold

      - name: The insulating surface is small
        when: source.type == "static" and given(source.insulating_area)
        require: source.insulating_area <= insulating_area_limit and stated_figures_hold
      - name: The coating is thin
        when: source.type == "static" and given(source.coating_thickness)
        require: >
          source.coating_thickness <= coating_limit
          and (not given(source.earth_resistance) or source.earth_resistance <= earthed_resistance)
          and stated_figures_hold
        confirm: >
          The coating lies on an earthed conductor. Either nothing charges it strongly, or it breaks
          down at 4 kV or less.
        source: bg-rci-lining
        basis: secondary
      - name: The discharge is small
        when: source.type == "static" and given(source.transferred_charge)
        require: source.transferred_charge <= transferred_charge_limit and stated_figures_hold
      - name: The surface is dissipative
        when: source.type == "static" and given(source.surface_resistance)
        require: source.surface_resistance <= dissipative_resistance and stated_figures_hold
      - name: The surface is dissipative in dry air
        when: source.type == "static" and given(source.dry_surface_resistance)
        require: source.dry_surface_resistance <= dry_dissipative_resistance and stated_figures_hold
      - name: The part is earthed
        when: >
          source.type == "static" and given(source.earth_resistance)
          and not given(source.insulating_area) and not given(source.coating_thickness)
        require: source.earth_resistance <= earthed_resistance and stated_figures_hold

      - name: The transmitter is weak
        when: source.type == "radio" and is_in_radio_range
        require: >
          source.power <= radio_power_limit and (not given(source.energy) or source.energy <= radio_pulse_limit)
          and stated_figures_hold
      - name: The pulses are weak
        when: source.type == "radio" and is_in_radio_range and given(source.energy)
        require: source.energy <= radio_pulse_limit and stated_figures_hold
        confirm: Each pulse lasts less than half the gas's ignition induction time, and they are over three such times apart.
        source: trbs-2152-3-radio
        basis: secondary
      - name: A frequency that has no general limit
        when: source.type == "radio" and not is_in_radio_range and stated_figures_hold
        confirm: An assessment of this transmitter shows that it cannot ignite the gas.
        source: trbs-2152-3-radio
        basis: secondary
      - name: The light is weak
        when: source.type == "optical"
        require: source.power <= light_power_limit and stated_figures_hold
      - name: The light is diffuse
        when: source.type == "optical" and given(source.intensity)
        require: source.intensity <= light_intensity_limit and stated_figures_hold
      - name: The ultrasound is weak
        when: source.type == "ultrasound"
        require: >
          source.intensity <= ultrasound_intensity_limit and source.frequency <= ultrasound_frequency_limit
          and stated_figures_hold

      - name: The part is certified for this gas
        when: source.protection_level != "none" and source.type != "flame"
        require: level_suffices and group_suffices and class_temperature < refrigerant.autoignition_temperature
          and (not source.is_hot or source.temperature <= min(class_temperature, surface_limit))

      - name: An open flame
        when: source.type == "flame" and source.part_of_equipment
        require: "false"
      - name: Found harmless in published tests
        title: A source like this one did not ignite the refrigerant in published tests
        when: source.type != "hot-surface" and not source.can_ignite
        confirm: The source is like the one that was tested, and within the test's conditions.
      - name: Out of a leak's reach
        evidence_for: [leak-test]
        title: A leak cannot reach the source
        when: not source.exposed
        confirm: A test or an analysis shows that no flammable mixture reaches the source.
      - name: Not part of the equipment
        title: A source in the surroundings is left to the charge limit or the risk assessment
        when: not source.part_of_equipment
        confirm: Sources in the surroundings are covered by a charge limit or by the risk assessment.
      - name: A protective measure
        when: source.type in ["stray-current", "lightning", "ionising-radiation", "compression", "exothermic"]
        require: stated(source.measure) and (not source.is_hot or source.temperature <= surface_limit)
        confirm: The stated measure makes the source harmless in the conditions that the category covers.
    notices:
      - {outcome: fail, when: source.type == "flame", text: An open flame ignites any leak that reaches it.}
    remedy: >
      Remove the source, weaken it below its limit, use a part certified for this gas, or put it
      where a leak cannot reach.
    note: The limits on spark energy and surface temperature have no safety factor beyond those shown.
    examples:
      - name: Propane's lowest published auto-ignition temperature is 450 °C
        given: {ignition_sources: [{type: hot-surface, temperature: 450 °C}]}
        expect: {outcome: pass, limit: 450 °C}
      - given: {ignition_sources: [{type: hot-surface, temperature: 451 °C}]}
        expect: {outcome: fail}
      - given: {installation: {zone: 1}, ignition_sources: [{type: hot-surface, temperature: 361 °C}]}
        expect: {outcome: fail, limit: 360 °C}
      - given: {installation: {zone: 1}, ignition_sources: [{type: hot-surface, temperature: 450 °C, heats_gas: false}]}
        expect: {outcome: review}
      - given: {installation: {zone: 0}, ignition_sources: [{type: hot-surface, temperature: 361 °C, heats_gas: false}]}
        expect: {outcome: fail}
      - name: Cool enough for any zone
        given: {installation: {zone: ~}, ignition_sources: [{type: hot-surface, temperature: 360 °C}]}
        expect: {outcome: pass}
      - given: {installation: {zone: ~}, ignition_sources: [{type: hot-surface, temperature: 400 °C}]}
        expect: {outcome: incomplete, missing: [installation.zone]}

      - given: {ignition_sources: [{type: flame}]}
        expect: {outcome: fail, route: An open flame}
      - given: {ignition_sources: [{type: flame, occurs: expected-malfunction}]}
        expect: {outcome: review}
      - given: {installation: {zone: 1}, ignition_sources: [{type: flame, occurs: expected-malfunction}]}
        expect: {outcome: fail}
      - given: {installation: {zone: 1}, ignition_sources: [{type: flame, occurs: rare-malfunction}]}
        expect: {outcome: review}
      - given: {installation: {zone: 0}, ignition_sources: [{type: flame, occurs: rare-malfunction}]}
        expect: {outcome: fail}

      - given: {ignition_sources: [{type: electrical, energy: 0.24 mJ}]}
        expect: {outcome: pass}
      - given: {ignition_sources: [{type: electrical, energy: 0.25 mJ}]}
        expect: {outcome: fail}
      - given: {equipment: {refrigerant: R-454C}, ignition_sources: [{type: electrical, energy: 0.01 mJ}]}
        expect: {outcome: incomplete, missing: [equipment.refrigerant.minimum_ignition_energy]}
      - given: {ignition_sources: [{type: mechanical, rubbing_speed: 1 m/s}]}
        expect: {outcome: pass, limit: 1 m/s}
      - given: {ignition_sources: [{type: static, insulating_area: 10000 mm2}]}
        expect: {outcome: pass, limit: 10000 mm2}
      - given: {ignition_sources: [{type: static, coating_thickness: 2 mm}]}
        expect: {outcome: review, limit: 2 mm}
      - given: {ignition_sources: [{type: static, coating_thickness: 1.9 mm, earth_resistance: 10 ohm}]}
        expect: {outcome: review, route: The coating is thin}
      - given: {ignition_sources: [{type: static, transferred_charge: 60 nC}]}
        expect: {outcome: pass, limit: 60 nC}
      - given: {ignition_sources: [{type: static, transferred_charge: 59 nC}]}
        expect: {outcome: pass}
      - given: {ignition_sources: [{type: static, surface_resistance: 1 Gohm}]}
        expect: {outcome: pass, limit: 1 Gohm}
      - given: {ignition_sources: [{type: static, dry_surface_resistance: 100 Gohm}]}
        expect: {outcome: pass, limit: 100 Gohm}
      - given: {ignition_sources: [{type: static, earth_resistance: 1 Mohm}]}
        expect: {outcome: pass, limit: 1 Mohm}
      - given: {ignition_sources: [{type: static, earth_resistance: 1.01 Mohm, energy: 1 mJ}]}
        expect: {outcome: fail}
      - name: Earthing does not discharge an insulating surface
        given: {ignition_sources: [{type: static, earth_resistance: 10 ohm, insulating_area: 10001 mm2, energy: 1 mJ}]}
        expect: {outcome: fail}
      - given: {ignition_sources: [{type: static, earth_resistance: 10 ohm, coating_thickness: 2.1 mm, energy: 1 mJ}]}
        expect: {outcome: fail}
      - name: A thin coating counts only on earthed metal
        given: {ignition_sources: [{type: static, earth_resistance: 1 Gohm, coating_thickness: 1 mm, energy: 1 mJ}]}
        expect: {outcome: fail}

      - given: {ignition_sources: [{type: radio, power: 6 W, energy: 950 µJ}]}
        expect: {outcome: pass, radio_power_limit: 6 W, radio_pulse_limit: 950 µJ}
      - given: {ignition_sources: [{type: radio, power: 6.1 W}]}
        expect: {outcome: fail}
      - name: A continuous transmitter needs no pulse energy
        given: {ignition_sources: [{type: radio, power: 1 W, frequency: 30 GHz}]}
        expect: {outcome: pass, lowest_radio_frequency: 9 kHz}
      - given: {ignition_sources: [{type: radio, power: 1 W, frequency: 30.1 GHz}]}
        expect: {outcome: review, route: A frequency that has no general limit}
      - given: {ignition_sources: [{type: radio, power: 1 kW, energy: 950 µJ}]}
        expect: {outcome: review, route: The pulses are weak}
      - name: A temperature is tested whatever the type is
        given: {ignition_sources: [{type: electrical, energy: 0.01 mJ, temperature: 451 °C}]}
        expect: {outcome: fail, limit: 450 °C}
      - name: Earthing does not excuse a spark that was measured
        given: {ignition_sources: [{type: static, earth_resistance: 10 ohm, energy: 1 mJ}]}
        expect: {outcome: fail}
      - given: {ignition_sources: [{type: static, earth_resistance: 10 ohm, transferred_charge: 61 nC}]}
        expect: {outcome: fail}
      - name: A finding holds only within its range
        given: {equipment: {refrigerant: R-32}, ignition_sources: [{type: electrical, part: covered-contactor, switched_load: 12 kVA}]}
        expect: {outcome: review, route: Found harmless in published tests}
      - given: {equipment: {refrigerant: R-32}, ignition_sources: [{type: electrical, part: covered-contactor, switched_load: 12.1 kVA}]}
        expect: {outcome: incomplete}
      - given: {ignition_sources: [{type: optical, power: 150 mW}]}
        expect: {outcome: pass, limit: 150 mW}
      - given: {ignition_sources: [{type: optical, power: 151 mW}]}
        expect: {outcome: fail}
      - given: {ignition_sources: [{type: optical, power: 10 W, intensity: 5 mW/mm2}]}
        expect: {outcome: pass, limit: 5 mW/mm2}
      - given: {ignition_sources: [{type: ultrasound, intensity: 1 mW/mm2, frequency: 10 MHz}]}
        expect: {outcome: pass, ultrasound_intensity_limit: 1 mW/mm2, ultrasound_frequency_limit: 10 MHz}
      - given: {ignition_sources: [{type: ultrasound, intensity: 1.1 mW/mm2, frequency: 40 kHz}]}
        expect: {outcome: fail}

      - given: {ignition_sources: [{type: electrical, energy: 1 J, protection_level: Gc, gas_group: IIA, temperature_class: T2}]}
        expect: {outcome: pass, route: The part is certified for this gas, class_temperature: 300 °C}
      - name: Propane needs T2
        given: {ignition_sources: [{type: electrical, energy: 1 J, protection_level: Gc, gas_group: IIA, temperature_class: T1}]}
        expect: {outcome: fail}
      - given:
          installation: {zone: 1}
          ignition_sources: [{type: electrical, energy: 1 J, protection_level: Gc, gas_group: IIC, temperature_class: T6}]
        expect: {outcome: fail, class_temperature: 85 °C}
      - name: A certificate does not excuse a surface that is hotter than its class
        given: {ignition_sources: [{type: hot-surface, temperature: 500 °C, protection_level: Gc, gas_group: IIA, temperature_class: T3}]}
        expect: {outcome: fail, class_temperature: 200 °C}
      - name: Nor does it lift the 80 % limit of zone 0
        given:
          equipment: {refrigerant: {name: X, safety_group: A3, gas_group: IIA, autoignition_temperature: 365 °C}}
          installation: {zone: 0}
          ignition_sources: [{type: hot-surface, temperature: 300 °C, protection_level: Ga, gas_group: IIA, temperature_class: T2}]
        expect: {outcome: fail, surface_limit: 292 °C}

      - given: {ignition_sources: [{type: flame, exposed: false}]}
        expect: {outcome: review, route: Out of a leak's reach}
      - given: {ignition_sources: [{type: flame, part_of_equipment: false}]}
        expect: {outcome: review}
      - given: {ignition_sources: [{type: lightning, measure: Within the building's protected zone}]}
        expect: {outcome: review}
      - given: {ignition_sources: [{type: lightning}]}
        expect: {outcome: incomplete, missing: ["ignition_sources[0].measure"]}
      - name: A measure does not excuse a surface that is too hot
        given: {ignition_sources: [{type: exothermic, measure: A cooled catalyst, temperature: 451 °C}]}
        expect: {outcome: fail}
      - given: {equipment: {refrigerant: R-32}, ignition_sources: [{type: flame, part: piezo-lighter}]}
        expect: {outcome: review, route: Found harmless in published tests}
      - given: {ignition_sources: [{type: flame, part: piezo-lighter}]}
        expect: {outcome: fail}

      # Just past each limit.
      - {given: {ignition_sources: [{type: mechanical, rubbing_speed: 1.1 m/s, energy: 1 mJ}]}, expect: {outcome: fail}}
      - {given: {ignition_sources: [{type: static, transferred_charge: 61 nC, energy: 1 mJ}]}, expect: {outcome: fail}}
      - {given: {ignition_sources: [{type: static, surface_resistance: 1.1 Gohm, energy: 1 mJ}]}, expect: {outcome: fail}}
      - {given: {ignition_sources: [{type: static, dry_surface_resistance: 101 Gohm, energy: 1 mJ}]}, expect: {outcome: fail}}
      - {given: {ignition_sources: [{type: radio, power: 1 W, energy: 951 µJ}]}, expect: {outcome: fail}}
      - {given: {ignition_sources: [{type: optical, power: 10 W, intensity: 5.1 mW/mm2}]}, expect: {outcome: fail}}
      - {given: {ignition_sources: [{type: ultrasound, intensity: 1 mW/mm2, frequency: 10.1 MHz}]}, expect: {outcome: fail}}
      - given: {installation: {zone: 1}, ignition_sources: [{type: hot-surface, temperature: 451 °C, heats_gas: false}]}
        expect: {outcome: fail}

      # Past these limits, only a weak spark could still pass, so its energy is asked for.
      - given: {ignition_sources: [{type: mechanical, rubbing_speed: 1.1 m/s}]}
        expect: &asks_for_energy {outcome: incomplete, missing: ["ignition_sources[0].energy"]}
      - {given: {ignition_sources: [{type: static, insulating_area: 10001 mm2}]}, expect: *asks_for_energy}
      - {given: {ignition_sources: [{type: static, surface_resistance: 1.1 Gohm}]}, expect: *asks_for_energy}
      - {given: {ignition_sources: [{type: static, dry_surface_resistance: 101 Gohm}]}, expect: *asks_for_energy}
      - {given: {ignition_sources: [{type: static, earth_resistance: 1.01 Mohm}]}, expect: *asks_for_energy}

      # The other cells of the tables.
      - {given: {ignition_sources: [{type: flame, temperature_class: T1}]}, expect: {outcome: fail, class_temperature: 450 °C}}
      - {given: {ignition_sources: [{type: flame, temperature_class: T4}]}, expect: {outcome: fail, class_temperature: 135 °C}}
      - {given: {ignition_sources: [{type: flame, temperature_class: T5}]}, expect: {outcome: fail, class_temperature: 100 °C}}
      - given: {installation: {zone: 0}, ignition_sources: [{type: static, insulating_area: 5000 mm2}]}
        expect: {outcome: pass, limit: 5000 mm2}
      - given:
          equipment: {refrigerant: {name: X, safety_group: A3, gas_group: IIB}}
          installation: {zone: 0}
          ignition_sources: [{type: static, insulating_area: 2500 mm2}]
        expect: {outcome: pass, limit: 2500 mm2, transferred_charge_limit: 25 nC, radio_power_limit: 3.5 W, radio_pulse_limit: 250 µJ}
      - given:
          equipment: {refrigerant: {name: X, safety_group: A3, gas_group: IIC}}
          installation: {zone: 0}
          ignition_sources: [{type: static, insulating_area: 400 mm2}]
        expect: {outcome: pass, limit: 400 mm2, transferred_charge_limit: 10 nC, radio_power_limit: 2 W, radio_pulse_limit: 50 µJ}
      - given:
          equipment: {refrigerant: {name: X, safety_group: A3, gas_group: IIC}}
          installation: {zone: 2}
          ignition_sources: [{type: static, insulating_area: 2000 mm2}]
        expect: {outcome: pass, limit: 2000 mm2, coating_limit: 0.2 mm}
      - given:
          equipment: {refrigerant: {name: X, safety_group: A3, gas_group: IIA, autoignition_temperature: 201 °C}}
          ignition_sources: [{type: optical, power: 15 mW}]
        expect: {outcome: pass, limit: 150 mW}
      - given:
          equipment: {refrigerant: {name: X, safety_group: A3, gas_group: IIA, autoignition_temperature: 200 °C}}
          ignition_sources: [{type: optical, power: 15 mW}]
        expect: {outcome: pass, limit: 35 mW}
      - given:
          equipment: {refrigerant: {name: X, safety_group: A3, gas_group: IIA, autoignition_temperature: 136 °C}}
          ignition_sources: [{type: optical, power: 15 mW}]
        expect: {outcome: pass, limit: 35 mW}
      - given:
          equipment: {refrigerant: {name: X, safety_group: A3, gas_group: IIA, autoignition_temperature: 135 °C}}
          ignition_sources: [{type: optical, power: 15 mW}]
        expect: {outcome: pass, limit: 15 mW}
