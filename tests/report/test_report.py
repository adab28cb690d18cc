import hashlib
import re
import zipfile
from datetime import date, timedelta

import docx
import pytest
from docx.shared import Pt

from moorbook import MoorbookError, __version__, write_report
from moorbook.cli import main
from moorbook.headless import calculate
from moorbook.libreoffice import convert
from moorbook.report import plots
from moorbook.report.sheet_charts import read_charts
from moorbook.templates import all_templates
from tests.headless.books import book, parts, zipped
from tests.report.calculator import misses, workings
from tests.support.edits import Edited
from tests.support.workbooks import workbook

pytestmark = pytest.mark.slow


class Read:
    """A report as a reader meets it. An equation is flattened to its characters."""

    def __init__(self, path):
        self.document = docx.Document(path)
        self.body = self.document.element.body
        self.lines = ["".join(p.xpath(".//w:t/text() | .//m:t/text()")) for p in self.body.xpath(".//w:p")]
        self.text = "\n".join(self.lines).replace("\u00a0", " ")
        self.rows = [
            [cell.text for cell in row.cells] for table in self.document.tables for row in table.rows
        ]
        self.chapters = [p.text for p in self.document.paragraphs if p.style.name == "Heading 1"]


@pytest.fixture
def report(tmp_path):
    def write(content, **options):
        (tmp_path / "design.xlsx").write_bytes(content)
        return Read(write_report(tmp_path / "design.xlsx", **options).path)

    return write


@pytest.fixture
def no_plots(monkeypatch):
    """Drawing is the slow part."""
    monkeypatch.setattr("moorbook.report.reported_book.read_charts", lambda *_: [])


@pytest.mark.parametrize("name", all_templates())
def test_every_template_gives_a_whole_report(report, name):
    content = workbook(name, "it")
    read = report(content)
    assert read.chapters[:2] == ["Sintesi delle verifiche", "Dati e ipotesi"]
    assert read.chapters[-1] == "Riferimenti"
    assert read.body.xpath(".//m:oMath")
    charts = [part for part in parts(content) if re.fullmatch(r"xl/charts/chart\d+\.xml", part)]
    assert len(read.document.inline_shapes) == len(charts)
    assert "†" not in read.text
    assert len(list(workings(read.body))) > 5
    assert misses(read.body) == []
    checks = calculate(content).checks
    failed = sum(not check.passed for check in checks)
    assert not checks or f"{failed or len(checks)} su {len(checks)}" in read.text.partition("Indice")[0]
    assert not [cell for row in read.rows for cell in row if re.fullmatch(r"−?\d+\.\d+%?", cell)]
    assert not [text for text in read.body.xpath(".//m:t/text()") if re.search(r"\d\.\d|_", text)]
    cited = {int(n) for marks in re.findall(r"\[([\d, ]+)\]", read.text) for n in marks.split(",")}
    assert cited == {int(line[1:].partition("]")[0]) for line in read.lines if line.startswith("[")}


def test_a_calculator_would_notice_a_wrong_result(report, no_plots):
    body = report(workbook("pontoon", "it")).body
    body.xpath(".//m:t[. = '219,82']")[0].text = "218,82"
    assert len(misses(body)) == 1


def test_a_check_is_set_out_with_the_figures_that_marsala_prints(report, no_plots):
    content = workbook("pontoon", "it")
    read = report(content)
    # Table 10: 3 x 7.327 t x 10 kN/t against a chain of 250 kN.
    assert re.search(r"=3,00⋅7,327⋅10,00=219,82 kN\n", read.text)
    assert re.search(r"219,82 kN≤.*250,0 kN", read.text)
    assert "η=219,82250,0=88%" in read.text
    # Not C = C·g.
    assert "\nC=7,327 t⋅10,00 kN/t=73,27 kN\n" in read.text
    assert any(row[0] == "Carico di rottura di progetto" and "219,82" in row for row in read.rows)
    assert "Computo delle quantità" in read.chapters
    assert hashlib.sha256(content).hexdigest() in read.text
    assert f"moorbook {__version__}" in read.text
    assert any("TOC" in code for code in read.body.xpath(".//w:instrText/text()"))


def test_the_workbook_is_recalculated_and_failures_come_first(tmp_path, capsys, no_plots):
    edited = Edited(workbook("pontoon", "en"))
    edited["Type 2!return_period_years"].value = 250
    path = tmp_path / "design.xlsx"
    path.write_bytes(content := edited.content())
    assert main(["report", str(path)]) == 1
    assert "Fail: 16 of 18 checks pass" in capsys.readouterr().out
    assert path.read_bytes() == content
    read = Read(tmp_path / "design.docx")
    title_page = read.text.partition("Contents")[0]
    assert re.search(r"Type 2 – .*chain.*: utilisation 142%", title_page)  # 185 kN against 130.
    verdicts = [
        row[-1] for row in read.rows if {"Type 1", "Type 2"} & set(row) and row[-1] in ("Pass", "Fail")
    ]
    assert verdicts == sorted(verdicts)
    assert verdicts[0] == "Fail"


def test_the_users_changes_appear_as_theirs(report, no_plots):
    edited = Edited(workbook("berthing", "en"))
    second = edited["displacement_t"].offset(column=1)
    edited.copy_column(second, second.column + 1)
    titles = (
        row[second.column] for row in second.parent.iter_rows() if row[second.column].value == "New Panamax"
    )
    next(titles).value = "Third ship"
    edited["normal_energy_knm"].value = "=600+34.5"
    edited["project_name"].value = "<Quay & {pier}>"
    edited["project_date"].value = date(2026, 3, 4)
    edited.book.copy_worksheet(edited["bollard_rating_t"].parent).title = "South quay"
    own = edited.book.create_sheet("Mine")
    own["A1"] = '=MOOR_CHECK(1.001,1,"Own check")'
    read = report(edited.content())
    assert any(row[-1] == "Third ship" for row in read.rows)
    assert any(chapter.endswith("South quay") for chapter in read.chapters)
    assert any("634.5 †" in row for row in read.rows)
    assert re.search(r"Designer's own formula in Ships!\w+: =600\+34\.5 → 634\.5", read.text)
    assert "Mine – Own check: utilisation 100.1%" in read.text
    assert "<Quay & {pier}>" in read.text
    assert ["Date", "2026-03-04"] in read.rows


def test_an_argument_worked_out_inside_a_call_is_a_step_with_a_symbol_of_its_own(report, no_plots):
    read = report(workbook("mother-chain", "en"))
    # The sheet's own F is the resistance to dragging.
    assert "\nF′=T/100=3491.3/100=34.91 kN\nT=F′g=34.9110.00=3.49 t\n" in read.text


def test_the_examples_introduction_goes_with_its_name(report, no_plots):
    content = workbook("catenary", "en")
    assert "Capo d'Anzio report" in report(content).text
    assert "Capo d'Anzio report" not in report(calculate(content, {"project_name": "Mine"}).to_bytes()).text


@pytest.mark.parametrize(
    ("value", "said"), [("Pass", "Value typed by the designer in {}: Pass"), (None, "in {} was erased")]
)
def test_a_typed_or_erased_verdict_never_passes(report, no_plots, value, said):
    content = workbook("catenary", "en")
    check = calculate(content).checks[0]
    typed = calculate(content, {f"{check.sheet}!{check.cell}": value}, replace_formulas=True)
    read = report(typed.to_bytes())
    assert said.format(f"{check.sheet}!{check.cell}") in read.text
    assert "Every check passes" not in read.text
    assert ("does not come from a check" if value else "was erased") in read.text.partition("Contents")[0]


@pytest.mark.parametrize(
    ("value", "message"),
    [("heavy", r"cells hold errors(.|\n)*Ships!"), ("=OwnFunction(1)", "cannot be recalculated")],
)
def test_cells_without_a_sound_value_are_refused(report, tmp_path, value, message):
    edited = Edited(workbook("berthing", "en"))
    edited["displacement_t"].value = value
    with pytest.raises(MoorbookError, match=message):
        report(edited.content())
    assert not (tmp_path / "design.docx").exists()


def test_other_refusals(report, tmp_path):
    with pytest.raises(MoorbookError, match=r"design\.xlsx: it was not made from a moorbook template"):
        report(book({"A1": 1}))
    content = workbook("catenary", "it")
    with pytest.raises(MoorbookError, match=r"must end in \.docx"):
        report(content, output=tmp_path / "design.xlsx")
    with pytest.raises(MoorbookError, match="must be a Word"):
        report(content, styles=tmp_path / "design.xlsx")


def test_a_report_that_was_edited_is_not_replaced_unasked(report, tmp_path, no_plots):
    content, path = workbook("catenary", "it"), tmp_path / "design.docx"
    report(content)
    signed = report(content).document
    signed.core_properties.modified += timedelta(hours=1)
    signed.save(path)
    with pytest.raises(MoorbookError, match="has been edited"):
        report(content)
    assert report(content, output=path).chapters


def test_an_offices_styles_and_letterhead_are_used(report, tmp_path, no_plots):
    office = docx.Document()
    office.styles["Heading 1"].font.size = Pt(31)
    office.sections[0].header.paragraphs[0].text = "Harbour office"
    office.add_paragraph("Sample text")
    office.add_section()  # After a cover page; it inherits the header.
    office.save(tmp_path / "office.docx")
    contents = parts((tmp_path / "office.docx").read_bytes())
    types = contents["[Content_Types].xml"].replace(b".document.main", b".template.main")
    (tmp_path / "office.dotx").write_bytes(zipped(contents | {"[Content_Types].xml": types}))
    read = report(workbook("catenary", "it"), styles=tmp_path / "office.dotx")
    assert read.document.styles["Heading 1"].font.size == Pt(31)
    assert read.document.sections[0].header.paragraphs[0].text == "Harbour office"
    assert "Sample text" not in read.text
    used = set(read.body.xpath(".//w:pStyle/@w:val | .//w:rStyle/@w:val | .//w:tblStyle/@w:val"))
    assert used <= {style.style_id for style in read.document.styles}


def test_nothing_of_an_old_report_survives_its_use_for_styles(report, tmp_path):
    old = report(workbook("catenary", "it"), output=tmp_path / "old.docx").document
    assert old.inline_shapes
    content = workbook("berthing", "en")
    new = report(content, styles=tmp_path / "old.docx").document
    assert new.sections[0].header.paragraphs[0].text.startswith("La Spezia")
    assert hashlib.sha256(content).hexdigest()[:12] in new.sections[0].footer.paragraphs[0].text
    pictures = [part for part in parts((tmp_path / "design.docx").read_bytes()) if part.endswith(".png")]
    assert len(pictures) == len(new.inline_shapes)


def test_a_chart_is_read_with_its_recalculated_points():
    def add_charts(file, sheet):
        for cell, options in (("E2", {"type": "scatter"}), ("E20", {"type": "pie"})):
            chart = file.add_chart(options)
            chart.add_series({"name": "$ost_", "categories": "=S!$A$1:$A$3", "values": "=S!$B$1:$B$3"})
            sheet.insert_chart(cell, chart)

    cells = {"A1": 1, "A2": 2, "B1": "=A1*10", "B2": "=A2*10"}
    scatter, pie = read_charts(calculate(book(cells, finish=add_charts), {"S!A2": 3}), "en")
    assert (scatter.series[0].x, scatter.series[0].y) == ([1, 3], [10, 30])
    assert plots.draw(scatter, "it").startswith(b"\x89PNG")
    assert not pie.can_be_drawn


def test_a_rose_keeps_the_points_that_have_no_label():
    charts = read_charts(calculate(workbook("wind", "en")), "en")
    (rose, *_), *_ = (chart.series for chart in charts if chart.series[0].kind == "radar")
    assert 360 * rose.categories.index("S") / len(rose.y) == 180


@pytest.mark.libreoffice
def test_another_program_reads_every_equation(report, tmp_path, no_plots):
    read = report(workbook("catenary", "it"))
    with zipfile.ZipFile(convert(tmp_path / "design.docx", "odt", tmp_path)) as odt:
        objects = [odt.read(name) for name in odt.namelist() if name.endswith("/content.xml")]
    assert len(objects) == len(read.body.xpath(".//m:oMath"))
    assert not [content for content in objects if b"merror" in content]


def test_a_warning_is_headed_by_its_quantity_but_not_by_a_sub_rows_label(report):
    text = report(workbook("berthing", "it", "augusta")).text
    assert "Tolleranza di fabbricazione – La tolleranza" in text
    assert "La sporgenza imposta" in text and "– La sporgenza imposta" not in text
