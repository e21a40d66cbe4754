"""Each renderer shows any blocks in their order, and keeps their text as text."""

import csv
import io
import subprocess

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.report.blocks import Chart, Document, Facts, Formula, Items, Math, Section, Table, Text
from checker.report.formats.html import to_html
from checker.report.formats.pdf import to_pdf
from checker.report.formats.rows import to_delimited
from checker.report.formats.terminal import plain
from checker.report.formats.workbook import Sheet, to_workbook, workbook
from tests.report.test_documents import needs_poppler, no_installed_fonts  # noqa: F401
from tests.report.test_html import words

# Each of these is markup in one of the formats.
AWKWARD = ["<b>", "&lt;", "{{7}}", "[red]", "#x", "$y$", "=1+1", "@a", "*s*", '"q"', "a;b", "é"]


def cells_of(content):
    book = openpyxl.load_workbook(io.BytesIO(content))
    return [cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.value]


def in_workbook(document):
    cells = cells_of(to_workbook(document))
    assert "f" not in {cell.data_type for cell in cells}
    return " ".join(str(cell.value) for cell in cells)


def in_csv(document):
    rows = csv.reader(io.StringIO(to_delimited(document, ",").decode("utf-8-sig")))
    cells = [cell for row in rows for cell in row]
    assert not [cell for cell in cells if cell.startswith(("=", "@"))]
    return " ".join(cells)


def in_pdf(document):
    command = ["pdftotext", "-raw", "-", "-"]
    done = subprocess.run(command, input=to_pdf(document), capture_output=True, check=True)
    return done.stdout.decode()


RENDERERS = {
    "terminal": lambda document: plain(document.parts),
    "html": lambda document: words(to_html(document)),
    "workbook": in_workbook,
    "csv": in_csv,
    "pdf": in_pdf,
}
FORMATS = [pytest.param(name, marks=needs_poppler if name == "pdf" else ()) for name in RENDERERS]


@st.composite
def documents(draw):
    """Draw a document of sections, and return it with all its texts in the order of reading."""
    texts = []

    def text():
        texts.append(f"{draw(st.sampled_from(AWKWARD))}w{len(texts)}w")
        return texts[-1]

    def some(make):
        return [make() for _ in range(draw(st.integers(1, 2)))]

    def block():
        return draw(st.sampled_from(makers))()

    makers = [
        lambda: Text(text(), draw(st.sampled_from(["", "strong", "note", "warning"]))),
        lambda: Text(lead=text(), text=text()),
        lambda: Items(some(lambda: Text(text())), draw(st.sampled_from([None, 1, 4]))),
        lambda: Facts(some(lambda: (text(), text()))),
        lambda: Table(text(), [text(), text()], some(lambda: [text(), text()])),
        lambda: Formula([Math("text", text())], []),
        lambda: Section(text(), [Text(text()), *(some(block) if len(texts) < 9 else ())]),
    ]
    sections = some(lambda: Section(text(), [Text(text()), *some(block)]))
    return Document("Trial", "A title", sections), texts


@pytest.mark.parametrize("name", FORMATS)
@settings(max_examples=15)
@given(drawn=documents())
def test_every_text_is_shown_as_typed_and_in_its_order(name, drawn):
    document, texts = drawn
    shown = RENDERERS[name](document)
    assert [text for text in texts if text not in shown] == []
    assert sorted(texts, key=shown.index) == texts


@pytest.mark.parametrize("name", FORMATS)
def test_what_is_empty_is_left_out_with_its_heading(name):
    empty = [Table("No rows", ["Column"], []), Items([]), Facts([])]
    shown = RENDERERS[name](Document("Trial", "A title", [Section("Hollow", empty), Text("Kept")]))
    assert [word for word in ("Hollow", "No rows", "Column", "Kept") if word in shown] == ["Kept"]


@needs_poppler
def test_an_annex_is_printed_only_on_request_and_is_folded_on_a_screen():
    blocks = [Text("Summary"), Section("Annex", [Text("Detail")], place="annex")]
    brief, whole = (Document("Trial", "A title", blocks, annex=each) for each in (False, True))
    assert ["Detail" in in_pdf(each) for each in (brief, whole)] == [False, True]
    assert '<details class="annex">' in to_html(brief)
    assert '<details class="annex" open>' in to_html(whole)


@needs_poppler
@pytest.mark.filterwarnings("error::UserWarning")
def test_a_machine_with_no_fonts_prints_symbols_greek_and_cyrillic():
    line = "3×10⁻⁸ ≤ 17m² Δρ Ψυκτικό Хладагент"
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" width="400" height="30" font-family="DejaVu Sans"><text y="20">{line}</text></svg>'
    blocks = [Text(line), Text(line, "strong"), Formula([Math("symbol", line)], []), Chart(svg)]
    document = Document("Trial", "A title", blocks)
    assert "".join(in_pdf(document).split()).count("".join(line.split())) == 4
    for face in (b"+DejaVuSans", b"+DejaVuSans-Bold", b"+DejaVuSans-Oblique"):
        assert face in to_pdf(document)


@needs_poppler
def test_the_first_page_names_a_character_that_no_font_has():
    with pytest.warns(UserWarning, match="U\\+58C1"):
        assert "No installed font has U+58C1" in in_pdf(Document("Trial", "壁", []))


def test_a_figure_is_a_number_and_a_name_that_looks_like_one_is_text():
    table = Table("Rooms", ["Floor", "Room", "Area"], [["01", "101", "12.50"]], text_columns=2)
    cells = cells_of(to_workbook(Document("Trial", "A title", [table])))
    assert [cell.value for cell in cells[:6]] == ["Floor", "Room", "Area", "01", "101", 12.5]


def test_the_drop_down_lists_of_two_sheets_keep_their_own_choices():
    choices = {"First": ["yes", "no"], "Second": ["low", "middle", "high"]}
    sheets = [Sheet(title, [], ["Name", "Value"], choices=[(), c]) for title, c in choices.items()]
    book = openpyxl.load_workbook(io.BytesIO(workbook(sheets)))
    for title, wanted in choices.items():
        (rule,) = book[title].data_validations.dataValidation
        source, _, cells = rule.formula1.replace("$", "").partition("!")
        assert [cell.value for (cell,) in book[source][cells]] == wanted
        assert "B2" in rule.sqref
