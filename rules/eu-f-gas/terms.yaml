lists:
  hfcs:
    description: The hydrofluorocarbons of Annex I, section 1.
    <<: &law {source: eu-2024-573, basis: primary}
    items:
      [R-23, R-32, R-41, R-125, R-134, R-134a, R-143, R-143a, R-152, R-152a, R-161, R-227ea, R-236cb, R-236ea, R-236fa, R-245ca,
       R-245fa, R-365mfc, R-43-10mee]
  annex_1_gases:
    description: The refrigerants of Annex I, which adds the perfluorocarbons.
    <<: *law
    includes: hfcs
    items: [R-14, R-116, R-218, R-31-10, R-C318]
  annex_2_gases:
    description: The unsaturated refrigerants of Annex II, section 1.
    <<: *law
    items:
      [R-1132(E), R-1132a, R-1224yd(Z), R-1233xf, R-1233zd(E), R-1234yf, R-1234ze(E), R-1234ze(Z), R-1336mzz(E), R-1336mzz(Z)]
  ozone_depleting_gases:
    description: The CFCs and HCFCs for which flamecheck has data.
    items: [R-11, R-12, R-22, R-113, R-114, R-115, R-123, R-124, R-142b]

definitions:
  has_hfc: any(part.name in hfcs for part in refrigerant.components)
  has_annex_1_gas: any(part.name in annex_1_gases for part in refrigerant.components)
  has_annex_2_gas: any(part.name in annex_2_gases for part in refrigerant.components)
  has_f_gas: has_annex_1_gas or has_annex_2_gas
  annex_1_mass:
    label: mass of Annex I gas
    formula: equipment.charge * sum(part.fraction for part in refrigerant.components if part.name in annex_1_gases)
  annex_2_mass:
    label: mass of Annex II gas
    formula: equipment.charge * sum(part.fraction for part in refrigerant.components if part.name in annex_2_gases)
  annex_1_equivalent:
    label: CO2 equivalent of the Annex I gas
    shown_in: t CO2e
    formula: equipment.charge * sum(part.fraction * part.gwp for part in refrigerant.components if part.name in annex_1_gases)

  is_chiller: equipment.type == "chiller"
  is_refrigeration:
    description: Whether the equipment cools goods or a process. If not, it is an air conditioner or a heat pump.
    formula: >
      equipment.is_cold_box or equipment.use in ["commercial-refrigeration", "household-refrigeration"]
      or (equipment.use == "industrial" and equipment.purpose == "refrigeration")
  is_other_refrigeration: not is_chiller and is_refrigeration
  is_self_contained_ac: not is_chiller and not is_refrigeration and equipment.is_factory_made
  is_split: not is_chiller and not is_refrigeration and not equipment.is_factory_made
  is_small: equipment.rated_capacity <= 12 kW
  is_large_multipack: >
    is_other_refrigeration and equipment.use == "commercial-refrigeration" and equipment.rated_capacity >= 40 kW
    and (if equipment.is_factory_made then given_or(equipment.multipack, false) else equipment.multipack)
  claim: equipment.f_gas_exception
  day: dates.placed_on_market
