"""Wrong figures as findings: which cell, how sure, and why."""

from collections import defaultdict
from collections.abc import Iterator

from moorbook.audit.findings import Draft, Severity, brief, shown, shown_apart
from moorbook.audit.sheets import runs
from moorbook.audit.tables.causes import likely_cause, named
from moorbook.audit.tables.checking import Ledger, Slip
from moorbook.audit.tables.figures import Figure
from moorbook.audit.tables.index import Index
from moorbook.audit.tables.layout import Series
from moorbook.audit.tables.severity import Judge
from moorbook.audit.tables.voting import Standing
from moorbook.text import BLANK, Text, joined

_ONE = Text(
    "{name} is {found}, but {formula} gives {expected}.", "{name} vale {found}, ma {formula} dà {expected}."
)
_MANY = Text(
    "{name}: {n} figures do not follow from their inputs. {cell} is {found}, but {formula} gives {expected}.",
    "{name}: {n} valori non discendono dai loro dati. {cell} vale {found}, ma {formula} dà {expected}.",
)
_INPUT = Text(
    "{name} is {found}, but {cells} were calculated with about {expected}.",
    "{name} vale {found}, ma {cells} sono calcolati con circa {expected}.",
)
_OTHER_METHOD = Text(
    " The sheet may use another method, or a figure that it does not show.",
    " Il foglio potrebbe usare un altro metodo, o un valore che non mostra.",
)
_TWIN = Text(
    " It follows a known method, but not that of its twin table.",
    " Segue un metodo noto, ma non quello della tabella gemella.",
)
_OR_INPUT = Text(
    " They would all follow if {name} were {value}.", " Tornerebbero tutti se {name} valesse {value}."
)
_RULES: dict[Severity, str] = {"error": "wrong-figure", "warning": "figure-differs"}


def wrong_figures(ledger: Ledger, index: Index) -> Iterator[Draft]:
    judge = Judge(ledger, index)
    by_series: dict[Series, list[Slip]] = defaultdict(list)
    for slip in ledger.slips.values():
        if not slip.witnesses:
            by_series[slip.reading.target].append(slip)
        elif severities := {judge.severity([witness], False) for witness in slip.witnesses} - {None}:
            yield _wrong_input(slip, "error" if "error" in severities else "warning")
    for series, slips in by_series.items():
        of_entry = {slip.figure.entry: slip for slip in slips}
        is_most = 2 * len(slips) > len(series.figures)
        for group in [slips] if is_most else [[of_entry[entry] for entry in run] for run in runs(of_entry)]:
            cause = likely_cause(group, index.neighbours(series), ledger)
            if severity := judge.severity(group, cause is not None):
                yield _draft(group, severity, cause, ledger)


def _source(slip: Slip, figure: Figure) -> Series:
    return next(leaf.series for leaf in slip.reading.leaves if figure in leaf.figures(slip.case))


def _wrong_input(slip: Slip, severity: Severity) -> Draft:
    figure, series = slip.figure, _source(slip, slip.figure)
    unit = slip.reading.units[series].short_name
    message = _INPUT.format(
        name=_title(series),
        found=shown(figure.value, unit, 4),
        expected=shown(slip.expected, unit),
        cells=joined([x.figure.entry.area.seen_from(figure.entry.sheet) for x in slip.witnesses], most=4),
    )
    draft = Draft([figure.entry], _RULES[severity], severity, message, figure.value, slip.expected)
    draft.values, draft.explains = {figure.entry: slip.expected}, [other.entry for other in slip.explains]
    return draft


def _title(series: Series) -> Text:
    return (
        Text('"{x}"', '"{x}"').format(x=brief(series.label.text, 60))
        if series.label.text
        else Text("The figure", "Il valore")
    )


def _draft(slips: list[Slip], severity: Severity, cause: Text | None, ledger: Ledger) -> Draft:
    worst = max(slips, key=lambda slip: abs(slip.figure.value - slip.expected))
    reading, figure = worst.reading, worst.figure
    found, expected = shown_apart(
        figure.value,
        float(f"{worst.expected:.{max(3, min(figure.digits, 5))}g}"),
        reading.units[reading.target].short_name,
    )
    formula = reading.formula(worst.case)
    message = (_ONE if len(slips) == 1 else _MANY).format(
        name=_title(reading.target),
        n=len(slips),
        cell=figure.entry.a1,
        found=found,
        expected=expected,
        formula=formula,
    )
    if cause:
        message += " " + cause
    if len(slips) > 2:
        message += _or_an_input(slips, worst, ledger)
    if severity == "warning":
        message += _TWIN if ledger.choices[reading.target].standing == Standing.DISPUTED else _OTHER_METHOD
    inputs = dict.fromkeys(f for slip in slips for f in slip.reading.inputs(slip.case))
    return Draft(
        [slip.figure.entry for slip in slips],
        _RULES[severity],
        severity,
        message,
        figure.value,
        worst.expected,
        {slip.figure.entry: slip.expected for slip in slips},
        explains=[f.entry for slip in slips for f in slip.explains],
        rivals=[f.entry for f in inputs if f not in ledger.used and f.entry.is_typed],
    )


def _or_an_input(slips: list[Slip], worst: Slip, ledger: Ledger) -> Text:
    """A whole column is also wrong when the one input above it was changed afterwards."""
    for leaf in worst.reading.leaves:
        source, *others = leaf.series.figures.values()
        value = None if others or not source.entry.is_typed else ledger.implied(worst, source)
        if value and all(ledger.fits(slip.figure, slip.case, source, value) for slip in slips[:24]):
            return _OR_INPUT.format(
                name=named(leaf.series, source, worst.figure.entry.sheet), value=shown(value)
            )
    return BLANK
