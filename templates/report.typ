// report.json holds the same document that report.html shows. Its strings are text, never markup.
#let data = json("report.json")
#let report = data.report
#let (ink, soft, rule, blue) = ("#1c2530", "#55616e", "#d5dae0", "#2b5d8c").map(rgb)
#let colours = (pass: rgb("#1b6b3a"), fail: rgb("#b3261e"), incomplete: rgb("#8a5300"), review: blue, not_applicable: soft)
#let verdict = report.label + if report.provisional { ", provisional" }
#let cut(words, most) = if words.clusters().len() > most { words.clusters().slice(0, most).join() + "…" } else { words }

#set document(title: report.name, author: if data.assessor == "" { () } else { data.assessor })
#set text(font: data.fonts, size: 8.5pt, fill: ink, ligatures: false, hyphenate: false)
#set page(paper: "a4", margin: (x: 20mm, top: 24mm, bottom: 20mm))
#set heading(numbering: "1.1")
#show heading: set block(above: 1.7em, below: 0.9em)
#show heading.where(level: 1): set text(13pt, fill: blue)
#show heading.where(level: 2): set text(10pt)
#set table(stroke: (x, y) => (bottom: 0.5pt + rule), inset: (x: 4pt, y: 4.5pt), fill: (x, y) => if y == 0 { rgb("#eef2f6") })
#set table.cell(breakable: false)
#show figure: set block(spacing: 2em)
#show table: set text(7.3pt)
#show table: set par(leading: 0.55em)
// Long paths may break after a dot, and other long words every 32 characters.
#show regex("[a-z_]{4,}(\[\d+\])?(\.[a-z_]{4,}(\[\d+\])?)+"): path => path.text.split(".").map(box).join([.#sym.zws])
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
#let titled(content) = if content.rows != () {
  heading(level: 2, outlined: false, numbering: none, content.title)
  data-table(content)
}
#let figures(section) = for chart in data.charts.filter(chart => chart.section == section) {
  figure(image(bytes(chart.svg), format: "svg", width: 92%), caption: note(chart.caption))
}

// ---- Cover
#if data.logo != none { align(right, image(data.logo, height: 18mm, width: 60mm, fit: "contain")) }
#v(35mm)
#text(11pt, fill: blue, tracking: 1.5pt, weight: "bold")[COMPLIANCE REPORT]
#line(length: 100%, stroke: 1.5pt + blue)
#text(21pt, weight: "bold", report.name)
#v(10mm)
#text(10pt, grid(
  columns: (32mm, 1fr), row-gutter: 13pt,
  note[Verdict], text(fill: colours.at(report.verdict), weight: "bold", verdict),
  note[Standards], report.standards.map(s => [#s.name #note("[" + s.id + "]")]).join(linebreak()),
  note[Assessor], if data.assessor == "" { note[Not named] } else { data.assessor },
  note[Date], data.date,
  note[Reference], data.record.rows.last().last().slice(0, 16),
))
#v(1fr)
#note(report.disclaimer)

#set page(
  header: text(7.5pt, fill: soft)[#cut(report.name, 70) #h(1fr) #verdict #v(-5pt) #line(length: 100%, stroke: 0.5pt + rule)],
  footer: text(7.5pt, fill: soft)[
    #data.date · flamecheck #report.version · Not a certificate #h(1fr)
    #context [Page #counter(page).display() of #counter(page).final().first()]
  ],
)

= Summary
#callout(colours.at(report.verdict))[
  #text(14pt, weight: "bold", fill: colours.at(report.verdict), verdict) \
  #report.meaning #note[(#report.tally)]
  #if report.provisional [\ It rests on values that have no citable source: see @unconfirmed.]
  #if report.overrides.rows != () [\ The shipped rules were changed by an overlay: see @overrides.]
  #if report.warnings != () [\ There are warnings: see @next.]
]
#table(
  columns: (1fr, auto, 1fr), table.header([*Standard*], [*Outcome*], [*Rules*]),
  ..report.standards.map(s => (s.name, outcome(s), s.tally)).flatten(),
)
#if report.risk != none [Ignition frequency for each unit: #strong(report.risk.total)]
#if report.actions != () {
  heading(level: 2, outlined: false, numbering: none)[First actions]
  enum(..report.actions.slice(0, calc.min(4, report.actions.len())).map(a => [#strong(cut(a.heading, 110)). #cut(a.text, 200)]))
  if report.actions.len() > 4 [@next lists all #report.actions.len().]
}
#if report.actions.len() < 2 and report.standards.len() < 7 and data.charts != () {
  align(center, image(bytes(data.charts.first().svg), format: "svg", height: 70mm, width: 92%, fit: "contain"))
}
#v(1fr)
#block(breakable: false)[
  #heading(level: 2, outlined: false, numbering: none)[Signatures]
  Signing confirms that the inputs (@inputs), the assumptions (@assumptions) and the limits of the check (@not-checked) were reviewed.
  #table(
    columns: (auto, 2fr, 1fr, 2fr), rows: (auto, 14mm, 14mm), align: horizon, stroke: 0.5pt + rule,
    table.header([], [*Name*], [*Date*], [*Signature*]),
    [Assessed by], data.assessor, [], [], [Approved by], [], [], [],
  )
]
#pagebreak()
#outline(title: "Contents", depth: 2)
#pagebreak()

#if report.schedule != none [
  = Schedule
  #data-table(report.schedule)
  #note(report.schedule_notes.join(" "))
]

= What to do next <next>
#for warning in report.warnings { callout(colours.incomplete)[Warning: #warning] }
#if report.actions == () [No rule calls for a change. Read the assumptions, and what was not checked, before relying on the verdict.]
#let steps(on-site) = report.actions.filter(a => a.at_installation == on-site).map(a => [#strong(a.heading). #a.text])
#enum(..steps(false))
#if steps(true) != () {
  heading(level: 2, outlined: false, numbering: none)[At installation]
  enum(..steps(true))
}
#if report.notes != "" [*Notes from the design.* #report.notes]

= Results
#report.sums.join(parbreak())
#for standard in report.standards [
  == #standard.name
  #block(sticky: true)[#outcome(standard) #h(4pt) #note[#if standard.title != "" [#standard.title.] #standard.note]]
  #if standard.findings == () [No rule applies.] else {
    table(
      columns: (19mm, 14mm, 1fr, 23mm, 23mm, 16mm, 19mm),
      table.header(..("Outcome", "Clause", "Rule", "Value", "Limit", "Margin", "Basis").map(strong)),
      ..standard.findings.map(f => (
        outcome(f), f.clause,
        [#if f.subject != "" [#strong(f.subject): ]#f.title #if f.route != "" [\ #note(f.route)] #if f.notice != "" [\ #f.notice]],
        [#f.value #if f.quantity != "" [\ #note(f.quantity)]], f.limit, f.margin, f.basis,
      )).flatten(),
    )
  }
]

#if report.markets != () [
  = Markets and duties
  #for content in report.markets [
    == #content.title
    #data-table(content)
  ]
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
#let branches(items) = list(..items.map(b => [#strong(b.symbol) #b.label #note(b.probability) #branches(b.children)]), marker: note[–], indent: 0pt)
#if report.risk != none [
  = Risk
  Ignition frequency for each unit: #strong(report.risk.total)

  #report.risk.summary.join(" ")
  #for line in report.risk.notes { callout(colours.incomplete, line) }
  #if report.risk.missing != () [Missing: #report.risk.missing.join(", ").]
  #figures("risk")
  #for content in report.risk.tables + data.risk_tables + (report.risk_data,) { titled(content) }
  #if data.diagram != () {
    heading(level: 2, outlined: false)[The fault tree]
    text(7.3pt, branches(data.diagram))
  }
]

#if report.evidence.rows != () [
  = Evidence
  #data-table(report.evidence)
]

= Assumptions <assumptions>
#data-table(report.assumptions, otherwise: [No default was used.])

= Unconfirmed values <unconfirmed>
#block(sticky: true, note[A primary value was seen in the publication itself, a secondary one in a law, code or manual that restates it. An unconfirmed one has no citable source.])
#data-table(report.unconfirmed, otherwise: [No outcome rests on an unconfirmed value.])

#if report.overrides.rows != () [
  = Overrides <overrides>
  #data-table(report.overrides)
]

= What was not checked <not-checked>
#for standard in report.standards {
  heading(level: 2, outlined: false, standard.name)
  if standard.not_covered == () [The pack does not say what it leaves out.] else { list(..standard.not_covered) }
}

= Inputs <inputs>
#if report.unused != () [Given, but not used by any standard: #report.unused.join(", ").]
#for content in report.design { titled(content) }

= Working
#for standard in report.standards [
  == #standard.name
  #for f in standard.worked [
    #block(sticky: true, above: 1.6em)[
      #outcome(f) #h(4pt) #strong[#if f.subject != "" [#f.subject: ]#f.title] \
      #text(7.3pt, note[Rule #f.rule#if f.clause != "" [, clause #f.clause]. Source: #f.source. #f.note])
    ]
    #set text(7.5pt)
    #f.remarks.join(linebreak())
    #if f.routes != () { block(note[Routes: #f.routes.map(((name, state)) => [#name (#state)]).join("; ").]) }
    #if f.working != () {
      block(width: 100%, inset: 6pt, fill: rgb("#f5f7f9"), for line in f.working {
        block(spacing: 0.8em, breakable: false)[#strong(line.name): #line.formula #if line.substituted != "" [\ → #line.substituted] → #strong(line.result)]
      })
    }
    #data-table(f.used)
  ]
  #titled(standard.ruled_out)
]

#block(breakable: false)[
  = Record
  #data-table(data.record)
]
