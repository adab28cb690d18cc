"""A template with a wrong unit or function does not build."""

import io
from collections import Counter

import openpyxl
import pytest

from moorbook.functions.quantity import Quantity, words
from moorbook.headless import calculate
from moorbook.templates import Template, all_templates
from moorbook.templates.formula_check import EXCEL_FUNCTIONS, FormulaCheck
from moorbook.templates.grid import TemplateError
from moorbook.text import Text

UNITS = {"side_m": "m", "bar_mm": "mm", "pull_kn": "kN", "pull_t": "t", "kn_per_t": "kN/t", "slope_deg": "°"}


def measured(unit):
    return Quantity("Figure", "Valore", unit=unit)


def build(add):
    def lay_out(book):
        sheet = book.sheet("trial", "Trial")
        sheet.rows.inputs({name: measured(unit) for name, unit in UNITS.items()})
        sheet.rows.inputs({"ratio": measured(""), "kind": words("Kind", "Tipo")})
        sheet.table(2).inputs({"d_mm": measured("mm"), "n_kn": measured("kN"), "w_kg_m": measured("kg/m")})
        sheet.table(2).inputs({"e_mm": measured("mm"), "n_t": measured("t"), "v_kg_m": measured("kg/m")})
        add(sheet)

    return Template("trial", Text("Trial", "Prova"), lay_out).book("en")


@pytest.mark.parametrize(
    ("unit", "formula", "cause"),
    [
        ("m", "MOOR_CHORD_LENGTH(pull_kn,side_m)", "rise_m of MOOR_CHORD_LENGTH takes m, not kN"),
        ("m", "MOOR_CHORD_LENGTH(side_m,bar_mm)", "plan_length_m of MOOR_CHORD_LENGTH takes m, not mm"),
        ("t", "MOOR_TONNES(pull_t,kn_per_t)", "force_kn of MOOR_TONNES takes kN, not t"),
        ("t", "MOOR_TONNES(pull_kn*kn_per_t,kn_per_t)", "takes kN, not "),
        ("t", "MOOR_TONNES(MAX(pull_t,0),kn_per_t)", "takes kN, not t"),
        ("t", "MOOR_TONNES(IF(ratio>1,pull_t,-pull_t)+pull_t*ratio,kn_per_t)", "takes kN, not t"),
        ("t", "MOOR_TONNES(MOOR_TONNES(pull_kn,kn_per_t),kn_per_t)", "takes kN, not t"),
        ("t", "MOOR_TONNES(INDEX(n_t[],1),kn_per_t)", "takes kN, not t"),
        ("t", "MOOR_TONNES(MOOR_IN_RANGE(pull_t,0,9),kn_per_t)", "takes kN, not t"),
        ("t", "MOOR_TONNES(side_m^2,kn_per_t)", "takes kN, not m²"),
        ("t", "MOOR_TONNES(kind,kn_per_t)", "takes kN, not text"),
        ("t", "MOOR_BERTH_PULL(pull_t,side_m)", "boats of MOOR_BERTH_PULL takes a pure number, not m"),
        (
            "mm",
            "MOOR_LINE_SELECT(pull_kn,e_mm[]:v_kg_m[])",
            "column break_load_kn of catalogue .* takes kN, not t",
        ),
        ("mm", "MOOR_LINE_SELECT(pull_kn,d_mm[]:n_kn[])", "takes 3 columns, not 2"),
        ("m", "MOOR_CHORD_LENGTH(side_m)", "takes 2 to 2 arguments, not 1"),
        ("m", "MOOR_CHORD_LENGTH(side_m,)", "takes 2 to 2 arguments, not 1"),
        ("m", "MOOR_CHORD_LENGTH(side_m,side_m,side_m)", "takes 2 to 2 arguments, not 3"),
        ("kN", "MOOR_TONNES(pull_kn,kn_per_t)", "gives t, but is labelled kN"),
        ("m", "bar_mm", "gives mm, but is labelled m"),
        ("m", "MOOR_CHORD_LENGHT(side_m,side_m)", "MOOR_CHORD_LENGHT is not a function .* MOOR_CHORD_LENGTH"),
        ("m", "IF(ratio>0,MAXX(side_m),0)", "MAXX is not a function .* is it MAX"),
        ("", 'TEXTJOIN("",TRUE,kind)', "TEXTJOIN is not a function"),
        ("", "MOOR_SAFETY_FACTOR(pull_kn,pull_t)", "two sides of MOOR_SAFETY_FACTOR do not agree: kN and t"),
        ("kN", "pull_kn+pull_t", "two sides of \\+ do not agree: kN and t"),
        ("", "IF(side_m>bar_mm,1,0)", "two sides of > do not agree: m and mm"),
        ("kN", "SUM(n_kn[],n_t[])", "arguments of SUM do not agree"),
        ("", "SIN(slope_deg)", "SIN and its argument do not agree: ° and rad"),
        ("m", "sied_m", "does not lay out sied_m"),
        ("m", "MAX(side_m", "cannot be read"),
    ],
)
def test_the_refusal_names_the_sheet_the_field_and_the_cause(unit, formula, cause):
    with pytest.raises(TemplateError, match=f"^Trial, found: .*{cause}"):
        build(lambda sheet: sheet.rows.result("found", measured(unit), formula))


@pytest.mark.parametrize(
    ("add", "cause"),
    [
        (
            lambda sheet: sheet.rows.check("line", Text("Line", "Cima"), "pull_t", "pull_kn"),
            "Trial, line_verdict: the two sides of MOOR_CHECK do not agree: t and kN",
        ),
        (
            lambda sheet: sheet.rows.array(
                "MOOR_NTC_CATEGORY(kind)", {"a": measured(""), "b": measured("mm")}
            ),
            "Trial, a: the formula gives m, but is labelled mm",
        ),
        (
            lambda sheet: sheet.table(1).array(
                "MOOR_NTC_CATEGORY(kind)", dict.fromkeys("abcd", measured(""))
            ),
            "3 results for 4 labels",
        ),
        (lambda sheet: sheet.rows.call("found", "MOOR_TONES(pull_kn)"), "Trial, found: MOOR_TONES is not a"),
        (lambda sheet: sheet.caution("ISNUMBR(ratio)", "Beware"), "ISNUMBR is not a function"),
    ],
)
def test_checks_arrays_and_notes_are_held_to_the_same(add, cause):
    with pytest.raises(TemplateError, match=cause):
        build(add)


@pytest.mark.parametrize(
    "formula",
    [
        "pull_t*kn_per_t",
        "pull_t*9.81",
        "pull_t*981%",
        "MAX(n_kn[],0)/2",
        "pull_kn*bar_mm/bar_mm",
        "-(pull_kn-1)",
    ],
)
def test_a_conversion_or_a_bare_number_is_let_through(formula):
    book = build(lambda sheet: sheet.rows.call("found", f"MOOR_TONNES({formula},kn_per_t)"))
    assert book.scope.fields["found"].quantity.unit == "t"


@pytest.mark.slow
def test_nearly_every_argument_of_the_templates_has_a_known_unit():
    arguments = Counter()
    for template in all_templates().values():
        check = FormulaCheck(template.book("en", next(iter(template.examples.values()))))
        check.run()
        arguments += check.arguments
    assert arguments["checked"] > 0.98 * (arguments["checked"] + arguments["uncertain"])


def test_the_engine_has_every_function_that_templates_may_use():
    sheets = openpyxl.Workbook()
    for name in [*EXCEL_FUNCTIONS, "MAXX"]:
        sheets.active.append([f"={name}(B1)"])
    sheets.save(file := io.BytesIO())
    book = calculate(file.getvalue())
    unknown = [fault.text.en for fault in book.errors + book.not_recalculated if "MAXX" in fault.text.en]
    names = [value for value in book.cells("Sheet").values() if str(value) == "#NAME?"]
    assert len(unknown) == 1 and len(names) + len(book.not_recalculated) == 1
