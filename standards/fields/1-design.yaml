fields:
  name:
    type: text
    help: What the report calls this design.
    example: My design
    headers:
      [model, model name, model number, model no., product, product name, designation, modell, modellname,
       bezeichnung, typenbezeichnung, produkt, modèle, nom, désignation, référence, modelo, nombre, 型番, 形名, 型式,
       機種, 機種名, 品番, 名称]
  units:
    type: choice
    choices: [si, ip]
    default: si
    help: The report's units, and the value used where a standard prints both.
  notes:
    type: text
    help: Remarks for the report's reader, such as which inputs are assumed.
