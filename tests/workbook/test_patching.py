import errno
import io
import os
import re

import openpyxl
import pytest
from lxml import etree
from PIL import Image

from moorbook.errors import MoorbookError
from moorbook.functions.cells import CellError
from moorbook.headless import calculate
from moorbook.libreoffice import convert
from moorbook.templates import new_workbook
from tests.headless.books import book, parts, replaced, stored, without_results, zipped

SHEET, CHART, WORKBOOK = "xl/worksheets/sheet1.xml", "xl/charts/chart1.xml", "xl/workbook.xml"
OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def decorate(workbook, sheet):
    picture = io.BytesIO()
    Image.new("RGB", (4, 4), "blue").save(picture, "PNG")
    sheet.insert_image("H1", "logo.png", {"image_data": picture})
    sheet.insert_textbox("H5", "A note")
    sheet.write_comment("A1", "From the survey")
    sheet.write_rich_string("F1", "F", workbook.add_format({"font_script": 2}), "s")
    sheet.data_validation("A1", {"validate": "decimal", "criteria": ">", "value": 0})
    sheet.conditional_format("B1:B3", {"type": "data_bar", "data_bar_2010": True})
    sheet.add_sparkline("G1", {"range": "B1:B3"})
    workbook.add_vba_project(io.BytesIO(b"the macros"), is_stream=True)
    chart = workbook.add_chart({"type": "column"})
    chart.add_series({"name": "=S!$D$1", "categories": "=S!$C$1:$C$3", "values": "=S!$B$1:$B$3"})
    chart.add_series({"values": "=S!scaled"})
    chart.add_series({"values": "=(S!$B$1:$B$1,S!$B$3:$B$3)"})
    sheet.insert_chart("H9", chart)


CELLS = {"A1": 2, "B1:B3": "=A1*{1;2;3}", "C1:C3": '="case "&{1;2;3}', "D1": "=MOOR_CHECK(B3,10)"}
RICH = book(CELLS, {"load_t": "=S!$A$1", "scaled": "=S!$B$1:$B$3*10"}, decorate, Notes={"A1": "Untouched"})


def points(content):
    references = etree.fromstring(parts(content)[CHART]).iter("{*}numRef", "{*}strRef")
    return [(etree.QName(r).localname, [v.text for v in r.iter("{*}v")]) for r in references]


def without_cells(xml):
    return re.sub(rb"<sheetData>.*</sheetData>", b"", etree.tostring(etree.fromstring(xml), method="c14n"))


def test_only_the_calculated_sheet_and_its_chart_change():
    before, after = parts(RICH), parts(calculate(RICH, {"load_t": 4}).to_bytes())
    assert list(after) == list(before)
    assert {"xl/vbaProject.bin", "xl/media/image1.png", "xl/comments1.xml"} < set(before)
    assert [name for name in before if before[name] != after[name]] == [SHEET, CHART]
    assert without_cells(after[SHEET]) == without_cells(before[SHEET])


@pytest.mark.filterwarnings("ignore:.*extension is not supported")
def test_another_reader_sees_the_results_beside_the_formulas():
    written = calculate(RICH, {"load_t": 4}).to_bytes()
    values, formulas = (
        openpyxl.load_workbook(io.BytesIO(written), data_only=only)["S"] for only in (True, False)
    )
    assert [values[cell].value for cell in ("A1", "B3", "C2", "D1", "F1")] == [4, 12, "case 2", "Fail", "Fs"]
    assert (formulas["D1"].value, formulas["B1"].value.ref) == ("=MOOR_CHECK(B3,10)", "B1:B3")


def test_a_second_calculation_changes_nothing(tmp_path):
    path = tmp_path / "rich.xlsm"
    calculate(RICH).save(path)
    first, identity = path.read_bytes(), path.stat().st_ino
    again = calculate(path)
    again.save(path)
    assert (again.changes, path.read_bytes(), path.stat().st_ino) == ([], first, identity)
    assert calculate(RICH).to_bytes() == first


def test_charts_get_their_points_and_keep_them_fresh():
    first = calculate(RICH).to_bytes()
    assert points(calculate(first, {"load_t": 4}).to_bytes()) == [
        ("strRef", ["Fail"]),
        ("strRef", ["case 1", "case 2", "case 3"]),
        ("numRef", ["4", "8", "12"]),
        ("numRef", ["40", "80", "120"]),
        ("numRef", ["4", "12"]),
    ]


def test_a_chart_whose_source_is_gone_keeps_its_points():
    broken = replaced(calculate(RICH).to_bytes(), ">S!$B$1:$B$3<", ">S!#REF!<", CHART)
    assert points(calculate(broken, {"load_t": 4}).to_bytes())[2] == ("numRef", ["2", "4", "6"])


def test_categories_of_two_levels_are_refreshed():
    def add_chart(workbook, sheet):
        chart = workbook.add_chart({"type": "column"})
        chart.add_series(
            {"categories": "=S!$A$1:$B$3", "values": "=S!$C$1:$C$3", "categories_data": [["x"] * 3] * 2}
        )
        sheet.insert_chart("H9", chart)

    content = book({"A1": "North", "B1:B3": '="n"&{1;2;3}'}, finish=add_chart)
    levels = etree.fromstring(parts(calculate(content).to_bytes())[CHART]).iter("{*}lvl")
    assert [[v.text for v in level.iter("{*}v")] for level in levels] == [["n1", "n2", "n3"], ["North"]]


def test_new_cells_go_in_order_and_take_their_columns_style():
    def style(workbook, sheet):
        sheet.set_column("B:B", None, workbook.add_format({"bold": True}))

    written = calculate(book({"A2": 1, "C2": 1}, finish=style), {"S!B2": 5, "S!B1": 6, "S!D9": 7}).to_bytes()
    root = etree.fromstring(parts(written)[SHEET])
    assert [(c.get("r"), c.get("s")) for c in root.iter("{*}c")] == [
        ("B1", "1"), ("A2", None), ("B2", "1"), ("C2", None), ("D9", None),
    ]  # fmt: skip
    assert root.find("{*}dimension").get("ref") == "A1:D9"


def as_excel_saves_it():
    """Shared formulas, a calculation chain, and links to the add-in and to a workbook."""
    cells = {"A1": 1, "A2": 3, "B1": "=first", "B2": "=second", "C1": "=[2]Wind!A1", "C2": "=A2*2"}
    content = replaced(
        book(cells), "<f>first</f>", '<f t="shared" ref="B1:B2" si="0">[1]!MOOR_CHECK(A1,2)&amp;A1</f>'
    )
    content = replaced(content, "<f>second</f>", '<f t="shared" si="0"/>')
    listed = '<externalReference r:id="a"/><externalReference r:id="b"/>'
    content = replaced(
        content, "</sheets>", f"</sheets><externalReferences>{listed}</externalReferences>", WORKBOOK
    )
    link = f'<Relationship Id="%s" Type="{OFFICE}/%s" Target="%s"%s/>'
    links = link % ("c", "calcChain", "calcChain.xml", "")
    extra = {"xl/calcChain.xml": "<calcChain/>"}
    for key, target in (("a", "file:///C:/AddIns/moorbook.xlam"), ("b", "wind.xlsx")):
        links += link % (key, "externalLink", f"externalLinks/{key}.xml", "")
        outside = link % ("x", "externalLinkPath", target, ' TargetMode="External"')
        extra[f"xl/externalLinks/{key}.xml"] = "<externalLink/>"
        extra[f"xl/externalLinks/_rels/{key}.xml.rels"] = f"<Relationships>{outside}</Relationships>"
    content = replaced(content, "</Relationships>", f"{links}</Relationships>", "xl/_rels/workbook.xml.rels")
    return zipped(parts(content) | extra)


def test_shared_formulas_are_calculated_and_stay_shared():
    calculation = calculate(as_excel_saves_it())
    assert calculation["S!B1:B2"] == [["Pass1"], ["Fail3"]]
    assert calculation.calls("S", "B2")[0].references == ("A2", "2")
    assert parts(calculation.to_bytes())[SHEET].count(b't="shared"') == 2


def test_replacing_the_first_shared_formula_keeps_the_others():
    written = calculate(as_excel_saves_it(), {"S!B1": 0}, replace_formulas=True).to_bytes()
    assert calculate(written).formula("S", "B2") == "=[1]!MOOR_CHECK(A2,2)&A2"
    assert not any(b"calcChain" in name.encode() + data for name, data in parts(written).items())


def test_freezing_drops_the_link_to_the_addin_and_keeps_other_links():
    frozen = calculate(as_excel_saves_it()).to_bytes(freeze=True)
    formulas = [formula.text for formula in stored(frozen).formulas()]
    assert formulas == ['"Pass"&A1', "[1]Wind!A1", '"Fail"&A2', "A2*2"]
    assert not any(b"xlam" in data or b"a.xml" in data for data in parts(frozen).values())
    assert parts(frozen)[WORKBOOK].count(b"<externalReference ") == 1


LINE = "MOOR_CATENARY(A1,20,110,0.5)"
FREEZING = {
    "A1": 100,
    "A2:E2": f"={LINE}",
    "A3": f"=SUM({LINE})+A1",
    "A4": "=A2*A1",
    "A5": "=IF(A1>0,MOOR_CHECK(A2,99),MOOR_CHECK(1,2))",
    "A6": "=INDEX(line,2)",
    "A7": "=MOOR_CHECK(Z1,1)",
}


def test_freezing_turns_calls_into_values_and_leaves_the_rest_live():
    live = calculate(book(FREEZING, {"line": "=MOOR_CATENARY(S!$A$1,20,110,0.5)"}))
    frozen = live.to_bytes(freeze=True)
    assert not any(b"MOOR_" in data for data in parts(frozen).values())
    copy = calculate(frozen)
    assert copy.cells("S") == pytest.approx(live.cells("S"))
    assert [copy.formula("S", cell) for cell in ("A2", "E2", "A5", "A6")] == [
        None,
        None,
        '=IF(A1>0,"Pass",NA())',
        None,
    ]
    changed = calculate(frozen, {"S!A1": 101})
    assert changed["S!A3:A4"] == [[pytest.approx(live["S!A3"] + 1)], [live["S!A2"] * 101]]


def test_a_frozen_spill_still_spills_where_formulas_refer_to_it():
    live = calculate(book({"A1": 100, "A2#": f"={LINE}", "A3": "=SUM(_xlfn.ANCHORARRAY(A2))"}))
    assert calculate(live.to_bytes(freeze=True))["S!A3"] == pytest.approx(sum(live["S!A2:E2"][0]))


@pytest.mark.libreoffice
def test_libreoffice_calculates_a_frozen_copy_alike_and_what_it_saves_is_read(tmp_path):
    live = calculate(book(FREEZING, {"line": "=MOOR_CATENARY(S!$A$1,20,110,0.5)"}))
    (tmp_path / "frozen.xlsx").write_bytes(without_results(live.to_bytes(freeze=True)))
    live.save(tmp_path / "live.xlsx")
    frozen, saved = (
        convert(tmp_path / f"{name}.xlsx", "xlsx", tmp_path / "out") for name in ("frozen", "live")
    )
    numbers = {place: value for place, value in live.cells("S").items() if not isinstance(value, CellError)}
    theirs = stored(frozen.read_bytes()).sheets[0].stored
    assert {place: theirs[place] for place in numbers} == pytest.approx(numbers)
    assert calculate(saved).cells("S") == live.cells("S")


@pytest.mark.libreoffice
def test_libreoffice_calculates_a_frozen_template_to_the_same_values(tmp_path):
    live = calculate(new_workbook("pontoon"))
    (tmp_path / "frozen.xlsx").write_bytes(without_results(live.to_bytes(freeze=True)))
    for sheet in stored(convert(tmp_path / "frozen.xlsx", "xlsx", tmp_path / "out").read_bytes()).sheets:
        filled = {place: value for place, value in live.cells(sheet.name).items() if value != ""}
        assert {place: sheet.stored.get(place) for place in filled} == pytest.approx(filled)


def test_a_full_disk_leaves_the_old_file_whole(tmp_path, monkeypatch):
    def fail(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    path = tmp_path / "rich.xlsm"
    path.write_bytes(RICH)
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(MoorbookError, match="No space left"):
        calculate(path).save(path)
    assert (list(tmp_path.iterdir()), path.read_bytes()) == ([path], RICH)
