# The packs that `markets:` chooses for a design.
#
# Each step of `choose` is one pack, or the `first_of` several that suits the design. A pack suits it
# unless its `when` is false or, with `if_in_scope`, the pack's own scope rules leave the design out.
# The product standards are encoded only for flammable refrigerants.
# Each market ends its list of safety standards with one that always suits, so laws never pass a design alone.

eu:
  name: European Union
  also_called: [Europe, EEA, Germany, France, Italy, Spain, Netherlands, Poland]
  choose:
    - first_of:
        - {pack: iec-60335-2-40, if_in_scope: true, when: refrigerant.flammable, why: It is the product standard for air conditioners and heat pumps.}
        - {pack: iec-60335-2-89, if_in_scope: true, when: refrigerant.flammable, why: It is the product standard for commercial refrigerating appliances.}
        - {pack: iec-60335-2-24, if_in_scope: true, when: refrigerant.flammable, why: It is the product standard for household refrigerating appliances.}
        - {pack: en-378, why: "It is the general safety standard, and no product standard limits this charge."}
    - {pack: eu-f-gas, why: "It bans equipment by its gas and date, and sets the leak checks and the label."}
    - {pack: eu-ped, when: equipment.use != "vehicle", why: It sets the category of pressure vessels and piping.}

us:
  name: United States
  also_called: [USA, U.S., U.S.A., United States of America]
  choose:
    - first_of:
        - {pack: "iec-60335-2-40:ul", if_in_scope: true, when: refrigerant.flammable, why: It is the product standard for air conditioners and heat pumps.}
        - {pack: "iec-60335-2-89:ul", if_in_scope: true, when: refrigerant.flammable, why: It is the product standard for commercial refrigerating appliances.}
        - {pack: iec-60335-2-24, if_in_scope: true, when: refrigerant.flammable, why: It is the product standard for household refrigerating appliances.}
        - &installation {pack: ashrae-15, why: The building codes rest on it for the installation.}
    - {<<: *installation, if_in_scope: true, when: equipment.use != "household-refrigeration"}
    - {pack: us-aim, why: "It bans equipment by its gas and date, and sets the label and the repair of leaks."}
    - {pack: us-snap, if_in_scope: true, why: It lists the uses of each flammable refrigerant.}
    - {pack: us-irc, if_in_scope: true, why: "It limits A2L equipment in houses, where the 2024 edition is adopted."}
