"""The function reference, as Markdown made from the registry."""

from collections import defaultdict

from moorbook.functions import equations
from moorbook.functions.function import Function
from moorbook.functions.quantity import Table
from moorbook.functions.registry import all_functions

_INTRODUCTION = """# Function reference

Generated from the function registry. Arguments in brackets may be left out.
Angles in equations are in degrees.

A function of single values also takes ranges, and returns a result for each cell. One with several results
returns them as a row: in Excel 2016, select the cells and press Ctrl+Shift+Enter.

| Error | Cause |
|---|---|
| `#VALUE!` | An input is blank, is text, or has the wrong shape |
| `#NUM!` | An input is outside its range, or the geometry is impossible |
| `#N/A` | The inputs have no answer: no equilibrium, or no size that passes |

An error in an input passes through. Explain cell on the ribbon, and `moorbook recalc`, give the reason.
"""


def reference_page() -> str:
    topics: dict[str, list[Function]] = defaultdict(list)
    for function in all_functions().values():
        topics[function.topic.en].append(function)
    lines = [_INTRODUCTION, "| Topic | Functions |", "|---|---|"]
    for topic, functions in sorted(topics.items()):
        links = ", ".join(f"[{function.name}](#{function.name.lower()})" for function in functions)
        lines.append(f"| {topic} | {links} |")
    for topic, functions in sorted(topics.items()):
        lines += ["", f"## {topic}", *(line for function in functions for line in _entry(function))]
    return "\n".join(lines) + "\n"


def _entry(function: Function) -> list[str]:
    names = ", ".join(f"[{each.name}]" if each.optional else each.name for each in function.arguments)
    lines = ["", f"### {function.name}", "", f"`{function.name}({names})`", "", function.summary.en, ""]
    lines += ["| Argument | Meaning |", "|---|---|"]
    for argument in function.arguments:
        lines.append(_row(f"`{argument.name}`", argument.help().en))
        if isinstance(argument.meaning, Table):
            for name, column in argument.meaning.columns.items():
                lines.append(
                    _row(f"`{argument.name}.{name}`", f"{column.en}: {column.describe_allowed().en}")
                )
    lines += ["", "| Result | Meaning | Equation |", "|---|---|---|"]
    for result in (*function.steps, *function.results):
        quantity, name = result.quantity, f"`{result.name}`" + " (a step)" * (result in function.steps)
        meaning = quantity.en + (f" ({quantity.unit})" if quantity.unit else "")
        equation = result.equation and f"`{equations.spell(equations.parse(result.equation), {}, 'en')}`"
        lines.append(_row(name, meaning, equation))
    return [
        *lines,
        "",
        *([function.method.en, ""] if function.method else []),
        f"Source: {function.source.text.en}.",
    ]


def _row(*cells: str) -> str:
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"
