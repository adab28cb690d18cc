import random
import shutil
import zipfile

import pytest

from moorbook.audit import check
from moorbook.audit.file_formats import read_book
from moorbook.errors import MoorbookError
from moorbook.libreoffice import convert
from tests.support.old_workbooks import old_workbook
from tests.support.reference import REFERENCE
from tests.support.reviews import listed, write

LEGACY = REFERENCE / "legacy"


@pytest.mark.parametrize(("separator", "encoding"), [(";", "cp1252"), ("\t", "utf-16"), (";", "utf-8-sig")])
def test_a_csv_keeps_its_addresses_and_its_printed_digits(tmp_path, separator, encoding):
    path = tmp_path / "forze [1].CSV"
    path.write_bytes(
        "Titolo\r\n\r\nVelocità;0,30;m/s\r\nF;#DIV/0!;t\r\n".replace(";", separator).encode(encoding)
    )
    (sheet,) = read_book(path).sheets.values()
    assert [sheet.entries[3, column].value for column in (1, 2, 3)] == ["Velocità", "0,30", "m/s"]
    assert listed(check(path)) == ["error error-cell forze _1_!B4"]


def test_the_content_decides_the_format(tmp_path):
    renamed = shutil.copy(LEGACY / "marsala_formulas.xlsx", tmp_path / "old.xls")
    assert read_book(renamed).at("Tipologia 2", 10, 3).formula == "=Vento!C3"


def test_number_formats_are_read(tmp_path):
    def adjust(book):
        book["S"]["A1"].number_format, book["S"]["A2"].number_format = "0.00", '0.000" t"'

    book = read_book(write(tmp_path / "a.xlsx", {"S": {"A1:A3": [1, 2, 3]}}, adjust))
    assert [entry.number_format for entry in book.entries()] == ["0.00", '0.000" t"', "General"]


@pytest.mark.libreoffice
def test_stored_values_come_from_the_original_and_not_from_the_conversion(tmp_path):
    with (
        zipfile.ZipFile(LEGACY / "marsala_formulas.ods") as source,
        zipfile.ZipFile(tmp_path / "a.ods", "w") as copy,
    ):
        for name in source.namelist():
            # A file from another program is recalculated as it is converted.
            data = source.read(name).replace(b"LibreOffice", b"Other")
            copy.writestr(name, data.replace(b'office:value="22.5"', b'office:value="99"'))
    assert "error stale-result Tipologia 1!B58" in listed(check(tmp_path / "a.ods"))


@pytest.mark.libreoffice
def test_error_cells_and_hidden_rows_survive_the_conversion(tmp_path):
    book = old_workbook(3)
    sheet, roles = book.twins[0], book.roles[book.twins[0]]
    book.sheets[sheet][roles["points"][0]] = 0
    book.hidden_rows.append((sheet, roles["area"][0][0]))
    path = book.save(tmp_path / "a.xlsx")
    assert {"error-cell", "hidden-input"} <= {finding.rule for finding in check(path).findings}
    assert listed(check(convert(path, "xls", tmp_path))) == listed(check(path))


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.xlsx", None, "no such file"),
        ("a.xlsx", b"", "not an .xlsx"),
        ("a.xls", b"<html><table></table></html>", "not an .xlsx"),
        ("a.xlsx", b"PK\x03\x04 cut short", "damaged"),
        ("a.xls", b"\xd0\xcf\x11\xe0" + bytes(600), "damaged"),
        ("a.xlsx", b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
        ("a.csv", b"\n;;\n", "no filled cell"),
    ],
)
def test_what_cannot_be_read_is_refused_by_name(tmp_path, name, content, cause):
    if content is not None:
        (tmp_path / name).write_bytes(content)
    with pytest.raises(MoorbookError, match=f"{name}: .*{cause}"):
        check(tmp_path / name)


@pytest.mark.parametrize("name", ["marsala_formulas.xlsx", "marsala_formulas.xls", "marsala_formulas.ods"])
def test_a_file_that_was_cut_short_is_refused(tmp_path, name):
    content = (LEGACY / name).read_bytes()
    for length in random.Random(1).sample(range(len(content) // 2), 5):
        (tmp_path / name).write_bytes(content[:length])
        with pytest.raises(MoorbookError):
            read_book(tmp_path / name)
