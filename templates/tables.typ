// report.json holds the same page that tables.html shows. Its strings are text, never markup.
#let data = json("report.json")
#let (ink, soft, rule, blue) = ("#1c2530", "#55616e", "#d5dae0", "#2b5d8c").map(rgb)

#set document(title: data.name)
#set text(font: data.fonts, size: 8.5pt, fill: ink, ligatures: false, hyphenate: false)
#set page(paper: "a4", margin: 20mm, footer: text(7.5pt, fill: soft)[
  #data.date · Not a certificate #h(1fr) #context [Page #counter(page).display() of #counter(page).final().first()]
])
#set table(stroke: (x, y) => (bottom: 0.5pt + rule), inset: (x: 4pt, y: 3.5pt), fill: (x, y) => if y == 0 { rgb("#eef2f6") })
#show heading: set text(10pt, fill: blue)

#text(9pt, fill: blue, tracking: 1.5pt, weight: "bold", upper(data.kind)) \
#text(17pt, weight: "bold", data.name)

#data.notes.join(parbreak())

#for content in data.tables {
  let longest(n) = calc.max(0, ..content.rows.map(row => row.at(n).len()))
  block(breakable: content.rows.len() > 40, above: 1.8em, {
    heading(content.title)
    table(
      columns: range(content.columns.len()).map(n => if longest(n) > 40 { 4fr } else { 1fr }),
      table.header(..content.columns.map(strong)), ..content.rows.flatten(),
    )
  })
}
#v(1em)
#text(7.5pt, fill: soft, data.footer)
