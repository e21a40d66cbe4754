// report.json holds the same document that report.html shows. Its strings are text, never markup.
#let data = json("report.json")
#let report = data.report
#let (ink, soft, rule, blue) = ("#1c2530", "#55616e", "#d5dae0", "#2b5d8c").map(rgb)
#let colours = (pass: rgb("#1b6b3a"), fail: rgb("#b3261e"), incomplete: rgb("#8a5300"), review: blue, not_applicable: soft)
#let verdict = report.label + if report.provisional { ", provisional" }
#let cut(words, most) = if words.clusters().len() > most { words.clusters().slice(0, most).join() + "…" } else { words }

#set document(title: report.name, author: if data.assessor == "" { () } else { data.assessor })
#set text(font: data.fonts, size: 8.5pt, fill: ink, ligatures: false, hyphenate: false)
#set page(
  paper: if report.cover.paper == "letter" { "us-letter" } else { "a4" },
  margin: (x: 18mm, top: 21mm, bottom: 18mm),
  header: context if counter(page).get().first() > 1 {
    text(7.5pt, fill: soft)[#if report.cover.reference != "" [#report.cover.reference · ]#cut(report.name, 70) #h(1fr) #verdict #v(-5pt) #line(length: 100%, stroke: 0.5pt + rule)]
  },
  footer: text(7.5pt, fill: soft)[
    #data.date · flamecheck #report.version · Not a certificate #h(1fr)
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
#let widths(content) = {
  let found = range(content.columns.len()).map(n => {
    let longest(texts) = calc.max(0, ..texts.map(words => words.clusters().len()))
    let cells = content.rows.map(row => row.at(n))
    let word = longest(cells.map(cell => cell.split(regex("[ .]"))).flatten())
    if longest(cells) < 20 { auto } else { calc.max(calc.sqrt(calc.min(longest(cells), 150)), word / 2) * 1fr }
  })
  if found.all(width => width == auto) { found.slice(1) + (1fr,) } else { found }
}
#let data-table(content, otherwise: none) = if content == none or content.rows == () { otherwise } else {
  table(columns: widths(content), table.header(..content.columns.map(strong)), ..content.rows.flatten())
}
#let titled(content) = if content != none and content.rows != () {
  heading(level: 2, outlined: false, content.title)
  data-table(content)
}
#let figures(section, detail: false) = for chart in data.charts.filter(c => c.section == section and c.is_detail == detail) {
  figure(image(bytes(chart.svg), format: "svg", width: 88%), caption: text(7.3pt, note(chart.caption)), numbering: none)
}
#let facts(pairs, width: 25mm, gap: 5pt) = grid(
  columns: (width, 1fr), row-gutter: gap, column-gutter: 6pt, ..pairs.map(((label, words)) => (note(label), words)).flatten(),
)
#let small(body) = { set text(7.3pt); set par(leading: 0.55em, spacing: 0.8em); body }
#let halves(items, make) = {
  let half = calc.ceil(items.len() / 2)
  small(grid(columns: (1fr, 1fr), column-gutter: 12pt, make(items.slice(0, half), 1), make(items.slice(half), half + 1)))
}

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

// ---- Page one
#grid(
  columns: (1fr, auto), align: bottom,
  text(10pt, fill: blue, tracking: 1.5pt, weight: "bold")[COMPLIANCE REPORT],
  if data.logo != none { image(data.logo, height: 14mm, width: 50mm, fit: "contain") },
)
#line(length: 100%, stroke: 1.5pt + blue)
#text(17pt, weight: "bold", report.name)

#facts(report.cover.heading + (("Date", data.date),) + report.cover.subject)
#callout(colours.at(report.verdict))[
  #text(14pt, weight: "bold", fill: colours.at(report.verdict), verdict) \
  #report.meaning
  #grid(columns: (auto, 1fr), row-gutter: 5pt, column-gutter: 14pt, ..report.standards.map(s => (s.name, outcome(s))).flatten())
]
#for warning in report.warnings { callout(colours.incomplete)[Warning: #warning] }
#if report.cover.conclusion != "" [*The assessor's conclusion.* #report.cover.conclusion]

= What must be done
#if report.actions == () [No rule calls for a change.]
#let steps(on-site) = report.actions.filter(a => a.at_installation == on-site).map(a => [
  #strong(a.heading). #a.text #if a.inputs != "" { note[Give it as #a.inputs.] }
])
// A long list is set smaller, so that it can share the page with the signatures. It is never cut short.
#let is-long = report.actions.map(a => a.heading.len() + a.text.len() + 60).sum(default: 0) > 2000
#{
  set text(size: 7.2pt) if is-long
  set par(leading: 0.45em) if is-long
  enum(..steps(false))
  if steps(true) != () {
    heading(level: 2, outlined: false)[At installation]
    enum(start: steps(false).len() + 1, ..steps(true))
  }
}
#v(1fr, weak: true)
#block(breakable: false)[
  = Conditions of validity
  #small(list(..report.cover.conditions, report.disclaimer))
  #table(
    columns: (auto, 2fr, 1fr, 2fr), rows: (auto, 10mm, 10mm), align: horizon, stroke: 0.5pt + rule,
    table.header([], [*Name*], [*Date*], [*Signature*]),
    [Assessed by], data.assessor, [], [], [Approved by], [], [], [],
  )
]
#pagebreak()

#if report.schedule != none [
  = Schedule
  #data-table(report.schedule)
  #note(report.schedule_notes.join(" "))
]

= Findings
#report.sums.join(parbreak())
#let finding-cells(f) = {
  let cells = (
    f.clause,
    [#if f.subject != "" [#strong(f.subject): ]#f.title #note(f.references) #if f.route != "" [\ #note(f.route)] #if f.notice != "" [\ #f.notice]],
    [#f.value #if f.quantity != "" [\ #note(f.quantity)]], f.limit, f.margin,
    [#outcome(f) #if f.basis == "unconfirmed" [\ #note[unconfirmed]]],
  )
  // A finding and its formula are one cell, so that no page ends between them.
  table.cell(colspan: 6, inset: 0pt, grid(
    columns: (14mm, 1fr, 27mm, 25mm, 17mm, 22mm), inset: (x: 4pt, y: 3.5pt), ..cells,
    ..f.formulas.map(each => ([], grid.cell(colspan: 5, formula(each)))).flatten(),
  ))
}
#for standard in report.standards [
  == #standard.name #h(6pt) #outcome(standard)
  #block(sticky: true, small(note[#if standard.title != "" [#standard.title.] #standard.note]))
  #if standard.findings == () [No rule applies.] else {
    table(
      columns: (14mm, 1fr, 27mm, 25mm, 17mm, 22mm),
      table.header(..("Clause", "Requirement", "Value", "Limit", "Margin", "Outcome").map(strong)),
      ..standard.findings.map(finding-cells),
    )
  }
]

#if data.limits != none [
  = #data.limits.title
  #figures("limits")
  #data-table(data.limits)
]
#if report.sources.rows != () [
  = Ignition sources
  #data-table(report.sources)
]
#if report.risk != none [
  = Risk
  #report.risk.heading: #strong(report.risk.total)

  #small[
    #report.risk.summary.join(" ")

    #report.risk.notes.join(" ")
    #if report.brief.missing_for_risk != () [Missing: #report.brief.missing_for_risk.join(", ").]
  ]
  #figures("risk")
  #for content in report.risk.main_tables { titled(content) }
]
#if report.markets != () [
  = Markets and duties
  #for content in report.markets { titled(content) }
]
#if report.evidence.rows != () [
  = #report.evidence.title
  #data-table(report.evidence)
]

= Assumptions
#if report.brief.assumptions == () [No default was used.] else { halves(report.brief.assumptions, (items, _) => list(..items)) }

= Unconfirmed values
#if report.unconfirmed.rows == () [No outcome rests on an unconfirmed value.] else {
  block(sticky: true, small(note[No source can be cited for these. Check them against your own copy of each standard.]))
  data-table(report.brief.unconfirmed)
  small(report.brief.estimates.join(parbreak()))
}
#titled(report.confirmations)
#if report.brief.overrides.rows != () [
  = #report.brief.overrides.title
  #data-table(report.brief.overrides)
]

= What was not checked
#small(for standard in report.standards [
  *#standard.name.* #if standard.not_covered == () [The pack does not say what it leaves out] else { standard.not_covered.join(". ") }.

])

= Inputs
#small[
  #if report.notes != "" [*Notes from the design.* #report.notes]
  #facts(report.brief.inputs, width: 30mm, gap: 4pt)
  #if report.brief.unused != () [Given, but not used by any standard: #report.brief.unused.join(", ").]
]

#if report.references != () [
  = References
  #halves(report.references, (items, start) => enum(numbering: "[1]", start: start, ..items))
]

#block(breakable: false)[
  = Record
  #text(6.5pt, facts(data.record.rows, width: 52mm, gap: 3.5pt))
  #small(note[This file carries its result as JSON, which "flamecheck verify" calculates again. That is no signature, and the pages themselves are not compared.])
]

#if data.annex [
  #pagebreak()
  = Annex: the working
  #for standard in report.standards [
    == #standard.name
    #for f in standard.worked.map(each => each.annex).flatten() [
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
    #titled(standard.ruled_out)
  ]
  #if report.risk != none [
    = Annex: the risk in detail
    #figures("risk", detail: true)
    #for content in report.risk.tables.slice(report.risk.main_tables.len()) + data.risk_tables + (report.risk_data,) { titled(content) }
  ]
  = Annex: the inputs, assumptions and values under their names in the files
  #for content in report.design + (report.assumptions, report.unconfirmed, report.overrides) { titled(content) }
]
