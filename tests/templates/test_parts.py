"""Parts see only what they declare, and any of them fit one workbook."""

import itertools
import re

import docx
import pytest

from moorbook.functions.quantity import Quantity, words
from moorbook.functions.verdict import Verdict
from moorbook.headless import calculate
from moorbook.report import write_report
from moorbook.templates import Example, Template, all_templates
from moorbook.templates.book import part
from moorbook.templates.grid import TemplateError
from moorbook.text import Text
from tests.support.edits import users_cells
from tests.support.workbooks import causes, recalculated

TITLE = Text("Trial", "Prova")
LOAD = Quantity("Load", "Carico", "F", "kN")
LENGTH = Quantity("Length", "Lunghezza", "l", "m")


@part(offers="load_kn spare_kn gusts_kn span_m")
def source(book):
    sheet = book.sheet("source", "Source")
    sheet.rows.inputs(
        {"load_kn": LOAD, "secret_kn": LOAD, "span_m": LENGTH}, load_kn=10, secret_kn=1, span_m=2
    )
    sheet.rows.input("spare_kn", LOAD.or_blank())
    sheet.cases("gust", words("Gust", "Raffica"), ["A", "B"]).input("gusts_kn", LOAD, [3, 4])


@part({"pull_kn": LOAD}, "total_kn")
def line(book, formula="pull_kn+own_kn"):
    sheet = book.sheet("line", "Line")
    sheet.rows.input("own_kn", LOAD, 5)
    sheet.rows.result("total_kn", LOAD, formula)


def built(*parts, **values):
    def lay_out(book):
        for each in parts:
            each(book)

    return Template("trial", TITLE, lay_out).workbook("en", Example(values=values), stored=False)


def together(names, language="en"):
    """The first example of each template, under the names t0, t1 and so on."""
    templates = {f"t{number}": all_templates()[name] for number, name in enumerate(names)}

    def lay_out(book):
        for key, template in templates.items():
            template.lay_out.under(key, key.upper())(book)

    values = {key: next(iter(template.examples.values())).values for key, template in templates.items()}
    return calculate(Template("all", TITLE, lay_out).workbook(language, Example("Port", None, values), False))


def assert_as_alone(book, names):
    alone = [recalculated(name) for name in names]
    for number, each in enumerate(alone):
        for name in each.defined_names:
            sheet, mark, own = name.rpartition("!")
            if not re.match("project_|added_sheet|design_verdict|bill_types", own):
                key = f"T{number} " * bool(mark) + f"{sheet}{mark}t{number}_{own}"
                assert book[key] == each[name], key
    assert (causes(book), [sheet for sheet in book.sheets if "Summary" in sheet]) == ("", ["Summary"])
    assert len(book.checks) == sum(len(each.checks) for each in alone)
    fails = any(each.verdict is Verdict.FAIL for each in alone)
    assert book["design_verdict"] == book.verdict.word.en == ("Fail" if fails else "Pass")


def test_a_part_used_twice_follows_its_wires_and_its_own_data():
    first = line.under("a", "A").wired(pull_kn="load_kn")
    second = line.under("b", "B").wired(pull_kn="a.total_kn", own_kn="gusts_kn[1]")
    content = built(second, first, source, a={"own_kn": 7})
    assert [calculate(content)[name] for name in ("a_total_kn", "b_total_kn")] == [17, 21]
    book = calculate(content, {"load_kn": 100, "case2_gusts_kn": 50})
    assert (book["b_total_kn"], book.sheets) == (157, ["Summary", "B Line", "A Line", "Source"])


WIRED = line.wired(pull_kn="load_kn")


@pytest.mark.parametrize(
    ("parts", "cause"),
    [
        ([source, line], "line needs pull_kn: .* does not lay out pull_kn"),
        ([source, line.wired(pull_kn="secret_kn")], "does not lay out secret_kn"),
        ([source, line.wired(pull_kn="span_m")], "line needs pull_kn: it takes kN, not m"),
        ([source, line.wired(pull_kn="gusts_kn")], "needs pull_kn: it is offered several cells"),
        (
            [source, lambda book: WIRED(book, "load_kn")],
            "Line, total_kn: the part line does not lay out load_kn",
        ),
        ([source, WIRED.wired(own_kn="span_m")], "Line, own_kn: the formula gives m, but is labelled kN"),
        ([source, WIRED.wired(own_kn="spare_kn")], "whose blank it would take for zero"),
        ([source, WIRED.wired(onw_kn="load_kn")], "takes onw_kn"),
        ([part(offers="absent_m")(lambda book: None)], "offers absent_m, but does not lay it out"),
        ([source, WIRED, WIRED], "the sheet Line is there twice"),
        ([source, WIRED, WIRED.under("b", "B", prefix="")], "is there twice"),
        (
            [source, lambda book: book.sheet("x", "X").rows.input("secret_kn", LOAD)],
            "secret_kn is defined twice",
        ),
    ],
)
def test_what_does_not_build(parts, cause):
    with pytest.raises(TemplateError, match=cause):
        built(*parts)


@pytest.mark.parametrize(
    ("values", "cause"),
    [({"laod_kn": 3}, "takes laod_kn"), ({"gusts_kn": [1, 2, 3]}, "Source, gusts_kn: 3 values for 2 cells")],
)
def test_example_data_that_fit_no_input_do_not_build(values, cause):
    with pytest.raises(TemplateError, match=cause):
        built(source, **values)


@pytest.mark.slow
@pytest.mark.parametrize(
    "names", [*itertools.combinations(all_templates(), 2), ("pontoon", "pontoon")], ids=" ".join
)
def test_any_two_templates_fit_one_workbook(names):
    assert_as_alone(together(names), names)


@pytest.mark.slow
def test_all_fit_one_workbook_and_one_report(tmp_path, monkeypatch):
    book = together(all_templates())
    assert_as_alone(book, all_templates())
    assert users_cells(book) == []
    book.save(tmp_path / "port.xlsx")
    report = write_report(tmp_path / "port.xlsx", tmp_path / "port.docx")
    assert report.failed_checks == sum(not check.passed for check in book.checks) > 0
    headings = [
        each.text for each in docx.Document(tmp_path / "port.docx").paragraphs if "Head" in each.style.name
    ]
    assert {word for heading in headings for word in re.findall(r"\bT\d\b", heading)} == {
        f"T{n}" for n in range(8)
    }


@pytest.mark.slow
def test_a_catenary_follows_the_boat_force_of_another_template():
    """F = 0.72·E·D·S·v² N, with Anzio's first boat."""
    berths, catenary = (all_templates()[name] for name in ("berths", "catenary"))
    chain = catenary.lay_out.under("bow", "Bow").wired(horizontal_load_kn="force.wind_kn[0]")
    content = built(
        berths.lay_out, chain, **berths.examples["anzio"].values, bow=catenary.examples["bow-chain"].values
    )
    for speed_m_s in (20, 26):
        book = calculate(content, {"force_ab_1_speed_m_s": speed_m_s})
        force_kn = 0.72e-3 * 0.33 * 6.25 * 3 * 3.3 * speed_m_s**2
        assert book["bow_high_horizontal_kn"] == pytest.approx(force_kn)


def test_the_example_of_the_guide(pytestconfig):
    guide = (pytestconfig.rootpath / "docs" / "writing-templates.md").read_text(encoding="utf-8")
    names = {}
    exec("\n".join(re.findall(r"```python\n(.*?)```", guide, re.S)), names)
    book = calculate(names["content"])
    assert [book[f"{berth}_clearance_m"] for berth in ("north", "south")] == pytest.approx([1.0, 0.3])
    assert book["design_verdict"] == "Fail"
    assert calculate(names["TEMPLATE"].workbook("it"))["design_verdict"] == "Incompleto"
