// The PDF of each kind of block. checker/report/blocks.py describes them. Their strings are text, never markup.
#let data = json("report.json")
#let doc = data.document
#let (ink, soft, rule, blue) = ("#1c2530", "#55616e", "#d5dae0", "#2b5d8c").map(rgb)
#let colours = (pass: rgb("#1b6b3a"), fail: rgb("#b3261e"), incomplete: rgb("#8a5300"), review: blue, not_applicable: soft)
#let cut(words, most) = if words.clusters().len() > most { words.clusters().slice(0, most).join() + "…" } else { words }

#set document(title: doc.title, author: if doc.assessor == "" { () } else { doc.assessor })
#set text(font: data.fonts, size: 8.5pt, fill: ink, ligatures: false, hyphenate: false)
#set page(
  paper: if doc.paper == "letter" { "us-letter" } else { "a4" },
  margin: (x: 18mm, top: 21mm, bottom: 18mm),
  header: context if counter(page).get().first() > 1 {
    text(7.5pt, fill: soft)[#if doc.reference != "" [#doc.reference · ]#cut(doc.title, 70) #h(1fr) #doc.status #v(-5pt) #line(length: 100%, stroke: 0.5pt + rule)]
  },
  footer: text(7.5pt, fill: soft)[
    #doc.date · flamecheck #doc.version · Not a certificate #h(1fr)
    #context [Page #counter(page).display() of #counter(page).final().first()]
  ],
)
#show heading: set block(above: 1.4em, below: 0.75em)
#show heading.where(level: 1): set text(11.5pt, fill: blue)
#show heading.where(level: 2): set text(9pt)
#set table(stroke: (x, y) => (bottom: 0.5pt + rule), inset: (x: 4pt, y: 3.5pt), fill: (x, y) => if y == 0 { rgb("#eef2f6") })
#set table.cell(breakable: false)
#show figure: set block(spacing: 1em)
#show table: set text(7.3pt)
#show table: set par(leading: 0.55em)
// Long paths may break after a dot, and other long words every 32 characters.
#show regex("[a-z_]{4,}(\[\d+\])?(\.[a-z_]{4,}(\[\d+\])?)+"): path => path.text.split(".").map(box).join([.#sym.zws])
// A number stays on one line with its power of ten, and so does a list of references.
#show regex("[0-9.]+ × 10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+|/year|\[[0-9][0-9, to]{0,20}\]"): box
#show regex("\w{40,}"): word => word.text.clusters().chunks(32).map(part => box(part.join())).join()

#let note(body) = text(fill: soft, body)
#let outcome(item) = text(fill: colours.at(item.outcome), weight: "bold", item.label)
#let callout(colour, body) = block(width: 100%, inset: 9pt, fill: colour.lighten(93%), stroke: (left: 3pt + colour), body)

// Columns of short cells keep their natural width. The others share the rest, by their longest cell and word.
// If all cells are short, the columns are spread over the page.
#let widths(content) = {
  let longest(texts) = calc.max(0, ..texts.map(words => words.clusters().len()))
  let columns = range(content.columns.len()).map(n => content.rows.map(row => row.at(n)))
  if columns.all(cells => longest(cells) < 20) {
    return columns.zip(content.columns).map(((cells, title)) => (longest(cells + title.split()) + 4) * 1fr)
  }
  columns.map(cells => {
    let word = longest(cells.map(cell => cell.split(regex("[ .]"))).flatten())
    if longest(cells) < 20 { auto } else { calc.max(calc.sqrt(calc.min(longest(cells), 150)), calc.min(word, 32) / 2) * 1fr }
  })
}
#let data-table(content) = if content.rows != () {
  table(columns: widths(content), table.header(..content.columns.map(strong)), ..content.rows.flatten())
}
#let facts(pairs, width) = grid(
  columns: (width, 1fr), row-gutter: 0.57em, column-gutter: 6pt, ..pairs.map(((label, words)) => (note(label), words)).flatten(),
)
#let small(body) = { set text(7.3pt); set par(leading: 0.55em, spacing: 0.8em); body }

// Every value of a formula is set as text, so nothing in it is read as markup.
#let typeset(part) = {
  let parts = part.parts.map(typeset)
  let words(body) = math.class("normal", text(font: data.fonts, body))
  if part.kind == "symbol" {
    let base = words(emph(part.text))
    if part.subscript == "" { base } else { math.attach(base, b: words(part.subscript)) }
  } else if part.kind == "fraction" { math.frac(..parts) }
  else if part.kind == "power" { math.attach(box(math.equation(math.display(parts.first()))), t: parts.last()) }
  else if part.kind == "root" { math.sqrt(parts.first()) }
  else if part.kind == "row" { parts.join() }
  else { words(part.text) }
}
#let formula(content) = {
  set par(leading: 0.9em)
  text(7.8pt, content.steps.map(step => box(math.equation(math.display(typeset(step))))).join(" = "))
  if content.key != () {
    linebreak()
    text(6.8pt, note(content.key.map(((symbol, words)) => [#math.equation(typeset(symbol)): #words]).join("; ")))
  }
}

#let finding-columns = (14mm, 1fr, 27mm, 25mm, 17mm, 22mm)
#let finding-cells(f) = {
  let cells = (
    f.clause,
    [#if f.subject != "" [#strong(f.subject): ]#f.title #note(f.references) #if f.route != "" [\ #note(f.route)] #if f.notice != "" [\ #f.notice]],
    [#f.value #if f.quantity != "" [\ #note(f.quantity)]], f.limit, f.margin,
    [#outcome(f) #if f.basis == "unconfirmed" [\ #note[unconfirmed]]],
  )
  // A finding and its formula are one cell, so that no page ends between them.
  table.cell(colspan: 6, inset: 0pt, grid(
    columns: finding-columns, inset: (x: 4pt, y: 3.5pt), ..cells,
    ..f.formulas.map(each => ([], grid.cell(colspan: 5, formula(each)))).flatten(),
  ))
}
#let findings(items) = table(
  columns: finding-columns,
  table.header(..("Clause", "Requirement", "Value", "Limit", "Margin", "Outcome").map(strong)),
  ..items.map(finding-cells),
)
#let working(f) = [
  #block(sticky: true, above: 1.6em)[
    #outcome(f) #h(4pt) #strong[#if f.subject != "" [#f.subject: ]#f.title] \
    #text(7.3pt, note[Rule #f.rule#if f.clause != "" [, clause #f.clause]. Basis: #f.basis. #f.note])
  ]
  #set text(7.5pt)
  #f.remarks.join(linebreak())
  #if f.routes != () { block(note[Routes: #f.routes.map(((name, state)) => [#name (#state)]).join("; ").]) }
  #if f.earlier != () { block(note[Worked out under an earlier rule: #f.earlier.join(", ").]) }
  #if f.working != () {
    block(width: 100%, inset: 6pt, fill: rgb("#f5f7f9"), for line in f.working {
      block(spacing: 0.8em, breakable: false)[#strong(line.name): #line.formula #if line.substituted != "" [\ → #line.substituted] → #strong(line.result)]
    })
  }
  #data-table(f.used)
]

#let words(it, after-lead: none) = [#if it.lead != "" [#strong(it.lead)#after-lead ]#it.text#if it.aside != "" [ #note(it.aside)]]
#let paragraph(it, is-fine) = {
  let sized = if is-fine { small } else { body => body }
  if it.style == "strong" { block(sticky: true, strong(words(it))) }
  else if it.style == "note" { sized(block(sticky: true, note(words(it)))) }
  else if it.style != "warning" { sized(par(words(it))) }
  else if is-fine { small(block(inset: (left: 6pt, y: 1pt), stroke: (left: 1.5pt + colours.incomplete), words(it))) }
  else { callout(colours.incomplete, words(it)) }
}

// Long numbered lists are set smaller, so that they can share the page with the signatures. They are never cut short.
#let steps-in(blocks) = blocks.map(it => {
  if it.type == "Section" { steps-in(it.blocks) }
  else if it.type == "Items" and it.first_number != none and not it.in_columns { it.items }
  else { () }
}).flatten()
#let has-many-steps = steps-in(doc.blocks).map(it => it.lead.len() + it.text.len() + 60).sum(default: 0) > 2000
#let items(it) = {
  let entries = it.items.map(words.with(after-lead: [.]))
  let part(start, end, ..style) = if it.first_number == none { list(..entries.slice(start, end)) } else {
    enum(start: it.first_number + start, ..style, ..entries.slice(start, end))
  }
  if it.in_columns {
    let half = calc.ceil(entries.len() / 2)
    small(grid(columns: (1fr, 1fr), column-gutter: 12pt, part(0, half, numbering: "[1]"), part(half, none, numbering: "[1]")))
  } else if it.first_number == none { small(part(0, none)) } else {
    set text(size: 7.2pt) if has-many-steps
    set par(leading: 0.45em) if has-many-steps
    part(0, none)
  }
}

#let verdict(it) = callout(colours.at(it.status.outcome))[
  #text(14pt, outcome(it.status)) \
  #it.meaning
  #grid(columns: (auto, 1fr), row-gutter: 5pt, column-gutter: 14pt, ..it.parts.map(((name, status)) => (name, outcome(status))).flatten())
]
#let signatures(assessor) = table(
  columns: (auto, 2fr, 1fr, 2fr), rows: (auto, 10mm, 10mm), align: horizon, stroke: 0.5pt + rule,
  table.header([], [*Name*], [*Date*], [*Signature*]),
  [Assessed by], assessor, [], [], [Approved by], [], [], [],
)

// The text inside a section is fine print.
#let show-blocks(blocks, level) = for (n, it) in blocks.enumerate() {
  if it.type == "Section" {
    let body() = {
      heading(level: level, [#it.title#if it.status != none [#h(6pt) #outcome(it.status)]])
      show-blocks(it.blocks, level + 1)
    }
    if it.place == "foot" { v(1fr, weak: true); block(breakable: false, body()); pagebreak() }
    else if it.place == "unbroken" { block(breakable: false, body()) }
    else if level == 1 and it.anchor == "" and it.blocks.map(each => each.type) == ("Table",) and it.place == "" {
      // A table that stands by itself, as in a manual, is set larger. A short one stays on one page.
      show table.cell: set text(8.3pt)
      let rows = it.blocks.first().rows
      block(breakable: rows.len() > 40 or rows.flatten().any(cell => cell.len() >= 20), above: 1.8em, body())
    }
    else if it.place != "annex" { body() }
    else if doc.annex {
      if n == 0 or blocks.at(n - 1).at("place", default: "") != "annex" { pagebreak() }
      body()
    }
  }
  else if it.type == "Text" { paragraph(it, level > 1) }
  else if it.type == "Items" { items(it) }
  else if it.type == "Facts" { if level > 1 { small(facts(it.pairs, 30mm)) } else { facts(it.pairs, 25mm) } }
  else if it.type == "Table" { data-table(it) }
  else if it.type == "Formula" { block(formula(it)) }
  else if it.type == "Chart" { figure(image(bytes(it.svg), format: "svg", width: 88%), caption: text(7.3pt, note(it.caption)), numbering: none) }
  else if it.type == "Verdict" { verdict(it) }
  else if it.type == "Findings" { findings(it.findings) }
  else if it.type == "Working" { for f in it.findings.map(each => each.annex).flatten() { working(f) } }
  else if it.type == "Signatures" { signatures(it.assessor) }
}

#grid(
  columns: (1fr, auto, auto), align: bottom,
  text(10pt, fill: blue, tracking: 1.5pt, weight: "bold", upper(doc.kind)),
  note(doc.date),
  if data.logo != none { pad(left: 6mm, image(data.logo, height: 14mm, width: 50mm, fit: "contain")) },
)
#line(length: 100%, stroke: 1.5pt + blue)
#text(17pt, weight: "bold", doc.title)

#show-blocks(doc.blocks, 1)

// A document that is signed gives the disclaimer above the signatures.
#if doc.blocks.all(it => it.at("place", default: "") != "foot") {
  block(above: 2em, small(note[Written by flamecheck #doc.version. #doc.disclaimer]))
}
