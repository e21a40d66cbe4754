# Words by which a table's rows and columns are recognised, in English, German, French, Spanish and
# Japanese. Letter case and accents do not count. The headers of a field are declared with that field.

# A row that starts with one of these adds up other rows.
total:
  [total, totals, grand total, subtotal, sub-total, sum, average, summe, gesamt, gesamtsumme, gesamtergebnis,
   zwischensumme, ergebnis, total général, sous-total, somme, total general, suma, 合計, 小計, 総計, 集計]

# A header with one of these may be that of a charge.
charge:
  [charge, charges, charged, precharge, precharged, fill, filling, refrigerant, füllmenge, fuellmenge, füllung,
   füllgewicht, vorfüllung, nachfüllmenge, kältemittel, kältemittelmenge, kältemittelfüllmenge, frigorigène,
   réfrigérant, fluide, précharge, carga, precarga, refrigerante, 冷媒, 充填, 封入]

# Under one of these, a charge is not the whole charge of a circuit.
part_of_charge:
  [additional, extra, factory, field, precharged, pre-charged, per, min, minimum, oil, water, co2, zusätzlich,
   zusätzliche, werkseitig, werk, nachfüllung, öl, additionnelle, supplémentaire, usine, huile, adicional, fábrica,
   aceite, 追加, 出荷時, 工場]

# A mass under one of these is not a charge, unless it is also called that.
other_mass:
  [weight, net, gross, shipping, co2, co2e, co2eq, capacity, load, gewicht, nettogewicht, bruttogewicht,
   betriebsgewicht, poids, peso, 質量, 重量]

# A column under one of these is not about the refrigerant, even if it is called a charge.
not_refrigerant: [allowed, oil, water, ice, öl, ölmenge, wasser, huile, eau, aceite, agua, 冷凍機油]

# An area under one of these may be a room's.
room:
  [room, zone, space, floor, served, installation, coverage, min, minimum, raum, raumgröße, aufstellfläche,
   mindestfläche, mindestraumfläche, pièce, local, sala, habitación, estancia, 部屋, 床]

# A table that has one of these columns gives the size of a product.
product_size:
  [width, depth, weight, dimensions, breite, tiefe, gewicht, abmessungen, largeur, profondeur, poids, ancho,
   anchura, profundidad, fondo, peso, dimensiones, 幅, 奥行, 質量, 重量, 寸法]

# Under one of these, a height or a volume is not that of a room.
product:
  [unit, product, dimensions, size, package, packaging, shipping, tank, installation, mounting, gerät, innengerät,
   außengerät, abmessungen, unité, appareil, unidad, equipo, dimensiones, 寸法, 本体, 室内機, 室外機]

# These are usual headers, although they are spelt nearly like the name of a field.
no_slip: [manufacturer, manufacturers, installer]

# A column whose values are all below these sizes may be about the product. This is flamecheck's own judgement.
smallest_room: {spaces.area: 1 m2, spaces.height: 1.5 m, spaces.volume: 2 m3}

# In a schedule, a column with one of these headers holds the names of the rooms.
room_name: [room, space, zone, room served, raum, pièce, local, sala, habitación, 部屋, 室]
