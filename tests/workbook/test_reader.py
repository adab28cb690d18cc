import io
import random
import re
from datetime import datetime

import openpyxl
import pytest

from moorbook.errors import MoorbookError
from moorbook.headless import calculate
from moorbook.workbook import limits
from tests.headless.books import book, parts, replaced, zipped

SHEET = "xl/worksheets/sheet1.xml"
PLAIN = book({"A1": 2, "B1": "text", "A2": "=A1*LEN(B1)"})
OLD_CONTAINER = b"\xd0\xcf\x11\xe0" + bytes(600)


def respelled(change):
    return zipped({name: change(name, data.decode()).encode() for name, data in parts(PLAIN).items()})


def strict(_, xml):
    xml = xml.replace(
        "schemas.openxmlformats.org/spreadsheetml/2006/main", "purl.oclc.org/ooxml/spreadsheetml/main"
    )
    return xml.replace(
        "schemas.openxmlformats.org/officeDocument/2006/rel", "purl.oclc.org/ooxml/officeDocument/rel"
    )


def prefixed(name, xml):
    return re.sub(r"<(/?)(?=\w)", r"<\1x:", xml).replace("xmlns=", "xmlns:x=") if name == SHEET else xml


def no_addresses(name, xml):
    return re.sub(r' r="\w+"', "", xml) if name == SHEET else xml


def absolute_targets(_, xml):
    return xml.replace('Target="worksheets/sheet1', 'Target="/xl/worksheets/Sheet1')


@pytest.mark.parametrize("change", [strict, prefixed, no_addresses, absolute_targets])
def test_other_programs_spellings_are_read_and_written(change):
    written = calculate(respelled(change), {"S!B1": "abc", "S!C1": 1}).to_bytes()
    again = calculate(written)
    assert (again["S!A1:C2"], again.changes) == ([[2, "abc", 1], [6, None, None]], [])


def test_a_file_from_openpyxl_with_awkward_sheet_names_and_dates():
    workbook, file = openpyxl.Workbook(iso_dates=True), io.BytesIO()
    workbook.active.title = "L'isola (2)!"
    workbook.active["A1"] = datetime(2024, 1, 1, 12)
    workbook.create_sheet("Città")["A1"] = "='L''isola (2)!'!A1+1"
    workbook.create_sheet("A1")["A1"] = "=città!A1"
    workbook.save(file)
    assert calculate(file.getvalue())["A1!A1"] == 45293.5
    assert calculate(file.getvalue(), {"L'isola (2)!!A1": 1})["A1!A1"] == 2


def test_a_chart_sheet_counts_among_the_sheets():
    def add(workbook, _):
        chart = workbook.add_chart({"type": "line"})
        chart.add_series({"values": "=S!$A$1:$A$1"})
        workbook.add_chartsheet("Plot").set_chart(chart)
        workbook.add_worksheet("Last").write("A1", "=own")
        workbook.define_name("Last!own", "=S!$A$1")

    calculation = calculate(book({"A1": "=SHEETS()"}, finish=add))
    assert (calculation.sheets, calculation["Last!A1"]) == (["S", "Last"], 3)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "not an .xlsx"),
        (PLAIN[:900], "not an .xlsx"),
        (zipped({"a.txt": "a"}), "not an .xlsx"),
        (zipped({"content.xml": ""}), "an .ods file"),
        (OLD_CONTAINER, "an .xls file"),
        (OLD_CONTAINER + "EncryptedPackage".encode("utf-16-le"), "password"),
        (replaced(PLAIN, "</sheetData>", ""), "sheet1.xml is damaged"),
        (replaced(PLAIN, 'r="A1"', 'r="ZZZZ1"'), "sheet1.xml is damaged"),
        (book({"A1": "=" + "(" * 151 + "1" + ")" * 151}), "S!A1: its formula is nested deeper"),
        (book({"A1": "=n_0"}, {f"n_{i}": f"=n_{i + 1}+1" for i in range(400)}), "nested deeper"),
        (book({"A1": "=1" + "+1" * 16_000}), "S!A1: its formula is longer"),
        (replaced(PLAIN, "<f>", '<f t="array" ref="A2:Z999999">'), "more than 2000000 cells"),
        (book({"A1": "=MOOR_CHECK(B2:Z999999,1)", "Z999999": 1}), "S!A1: it has more than"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_cannot_be_calculated_is_refused_by_name(content, words, tmp_path):
    path = tmp_path / "quay.xlsx"
    path.write_bytes(content)
    with pytest.raises(MoorbookError, match=r"quay\.xlsx: ") as refusal:
        calculate(path)
    assert words in str(refusal.value)
    assert calculate(PLAIN)["S!A2"] == 8


def test_a_missing_file_and_a_folder_are_refused(tmp_path):
    with pytest.raises(MoorbookError, match="no such file"):
        calculate(tmp_path / "gone.xlsx")
    with pytest.raises(MoorbookError, match="cannot be read"):
        calculate(tmp_path)


def test_the_unpacked_size_is_limited(monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 5000)
    with pytest.raises(MoorbookError, match="unpacked"):
        calculate(PLAIN)


@pytest.mark.parametrize("layer", ["IF(A2<0,0,1+{})", 'IF(MOOR_CHECK(A2,1)="",0,(1+{}))', "(1+SUM({}))"])
def test_excels_deepest_nesting_is_within_the_limit(layer):
    formula = "0"
    for _ in range(63):
        formula = layer.format(formula)
    assert calculate(book({"A1": f"={formula}", "A2": 0}))["S!A1"] == 63


@pytest.mark.slow
def test_the_time_limit_interrupts_the_engine_inside_one_formula():
    slow = "=SUMPRODUCT(COUNTIF(B1:B60000,_xlfn.SEQUENCE(900000)))"
    with pytest.raises(MoorbookError, match="time limit"):
        calculate(book({"A1": slow, "B1#": "=_xlfn.SEQUENCE(60000)"}), timeout_s=1.5)


def test_damage_anywhere_gives_a_result_or_a_refusal():
    chance = random.Random(4)
    refused = 0
    for _ in range(150):
        contents = parts(PLAIN)
        name = chance.choice([SHEET, "xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/sharedStrings.xml"])
        spot = chance.choice(list(re.finditer(rb' [\w:]+="[^"]*"|(?<==")[^"]+|(?<=>)[^<]+', contents[name])))
        contents[name] = (
            contents[name][: spot.start()] + chance.choice([b"", b"-1", b"x"]) + contents[name][spot.end() :]
        )
        try:
            calculate(zipped(contents)).to_bytes(freeze=True)
        except MoorbookError:
            refused += 1
    assert 0 < refused < 150
