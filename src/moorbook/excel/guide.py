"""The workbook that Help opens: the buttons, the error values and every function."""

import io
from collections.abc import Iterator

import xlsxwriter

from moorbook.excel.vba_phrases import BUTTONS
from moorbook.functions.registry import all_functions
from moorbook.text import Language, Text, localise
from moorbook.version import __version__

FILE_STEM = Text("moorbook help", "moorbook guida")

_ERRORS = (
    (
        Text("#VALUE!", "#VALORE!"),
        Text(
            "An input is blank, is text, or is a range of the wrong shape. Explain cell names it.",
            "Un dato è vuoto, è un testo o è un intervallo di forma errata. Spiega cella lo indica.",
        ),
    ),
    ("#NUM!", Text("An input is outside its allowed range.", "Un dato è fuori dall'intervallo ammesso.")),
    (
        Text("#N/A", "#N/D"),
        Text(
            "These inputs have no solution. In every MOOR_ cell at once: Python did not start (run moorbook "
            "addin doctor), or this is a Mac (press Recalculate).",
            "Questi dati non hanno soluzione. In tutte le celle MOOR_ insieme: Python non si è avviato "
            "(eseguire moorbook addin doctor), oppure questo è un Mac (premere Ricalcola).",
        ),
    ),
    (
        Text("#NAME?", "#NOME?"),
        Text(
            "Excel has not tied the formula to the add-in: press Repair links.",
            "Excel non ha collegato la formula al componente: premere Ripara collegamenti.",
        ),
    ),
)
_WIDTHS = (40, 100)
_LINE_POINTS = 15

# A name, what it means, and whether the row is a heading.
_Row = tuple[Text | str, Text | str, bool]


def build_guide(language: Language) -> bytes:
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as workbook:
        wrapped = {"text_wrap": True, "valign": "top"}
        plain = workbook.add_format(wrapped)
        heading = workbook.add_format(wrapped | {"bold": True, "bg_color": "#DDE6F0"})
        for title, rows in (Text("Guide", "Guida"), _guide()), (Text("Functions", "Funzioni"), _functions()):
            sheet = workbook.add_worksheet(title[language])
            sheet.hide_gridlines(2)
            sheet.set_paper(9)
            sheet.fit_to_pages(1, 0)
            for column, width in enumerate(_WIDTHS):
                sheet.set_column(column, column, width)
            for row, (name, meaning, is_heading) in enumerate(rows):
                style = heading if is_heading else plain
                sheet.write_string(row, 0, localise(name, language), style)
                sheet.write_string(row, 1, localise(meaning, language), style)
                sheet.set_row(row, _LINE_POINTS * (1 + len(localise(meaning, language)) // _WIDTHS[1]))
    return content.getvalue()


def _guide() -> Iterator[_Row]:
    yield Text("Buttons", "Pulsanti"), f"moorbook {__version__}", True
    yield from ((label, tip, False) for label, tip in BUTTONS.values())
    yield "", "", False
    yield Text("Error values", "Valori di errore"), "", True
    yield from ((error, meaning, False) for error, meaning in _ERRORS)


def _functions() -> Iterator[_Row]:
    for function in all_functions().values():
        yield function.name, function.summary, True
        for argument in function.arguments:
            yield f"[{argument.name}]" if argument.optional else argument.name, argument.help(), False
        for result in function.results:
            unit = f" ({result.quantity.unit})" if result.quantity.unit else ""
            yield Text("Returns", "Restituisce"), result.quantity.label + unit, False
        yield Text("Source", "Fonte"), function.source.text, False
        yield "", "", False
