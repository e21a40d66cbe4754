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

  report.number: {open_name: true, type: text, label: report number, help: The number of the report., example: R-104}
  report.revision: {open_name: true, type: text, help: Its revision., example: B}
  report.client: {open_name: true, type: text, help: Who ordered the report.}
  report.manufacturer: {open_name: true, type: text, label: maker, help: Who makes the equipment.}
  report.model: {open_name: true, type: text, help: The maker's name for the equipment.}
  report.site: {open_name: true, type: text, help: Where it is installed.}
  report.conclusion: {open_name: true, type: text, help: "The assessor's own words, for the first page. They do not change the verdict."}
  report.paper:
    open_name: true
    type: choice
    choices: [a4, letter]
    if_absent: The PDF is on US Letter with inch-pound units, and else on A4.
    help: The paper size of the PDF.
