"""A copy for someone without the add-in: ``MOOR_*`` calls become values, and the rest stays live."""

import re
from collections.abc import Mapping
from itertools import chain

from moorbook.functions.cells import CellError, Grid
from moorbook.headless.design_checks import CHECK
from moorbook.headless.evaluation import read_area
from moorbook.headless.schedule import Record
from moorbook.workbook.addresses import Area
from moorbook.workbook.contents import Formula, Values, Workbook
from moorbook.workbook.package import Element, Package, damaged, link_id
from moorbook.workbook.patching import Edits, Trees, drop_parts, edit, escape, storable
from moorbook.workbook.tokens import find_calls, literal, tokens

_LONGEST_FORMULA = 8192
_LONGEST_LITERAL = 255
_NOT_AVAILABLE = "NA()"
_LINK_NUMBER = re.compile(r"\[(\d+)\]")
_TABLE_TAGS = ("calculatedColumnFormula", "totalsRowFormula")
# Where formulas stand outside cells: tables, conditional formats, validation and charts.
_FORMULA_TAGS = ("f", "definedName", "formula", "formula1", "formula2", *_TABLE_TAGS)


def freeze_cells(
    book: Workbook,
    values: Values,
    record: Record,
    spills: Mapping[Formula, Area],
    edits: list[Edits],
    outdated: bool,
) -> None:
    """Add to ``edits`` what takes the calls out of the cells. ``outdated`` is said of the stored results."""
    texts = [formula.source for formula in book.formulas()] + [name.formula for name in book.names.values()]
    spills_are_read = any("ANCHORARRAY" in text.upper() for text in texts)
    for formula, functions in record.functions.items():
        sheet, corner = formula.area.sheet, formula.area.corner[1:]
        must_spill = spills_are_read and formula in spills
        # The Summary takes a verdict with no formula for one that was typed over.
        text = _frozen_text(formula, record, must_spill or CHECK in functions)
        if text is None and must_spill:
            text = _constant(read_area(values, spills[formula]))
        edits[sheet].formulas[corner] = text
        if text is None:
            extent = edits[sheet].extents.pop(corner, formula.area)
            for _, row, column in extent.positions():
                # Once it is a plain value, nothing would show that it was not recalculated.
                stale = formula in record.skipped and (outdated or CHECK in functions)
                edits[sheet].values[row, column] = CellError.NA if stale else values[sheet].get((row, column))


def _frozen_text(formula: Formula, record: Record, stays_formula: bool) -> str | None:
    """The formula with each call's result in its place, or None where the cell becomes a plain value."""
    if formula in record.skipped:
        return None
    # LibreOffice cannot open a file with TRANSPOSE(#VALUE!) over several cells.
    if formula in record.failures and not formula.area.is_cell and not stays_formula:
        return None
    results: dict[int | None, Grid] = {}
    for step, _, _, outcome in record.calls.get(formula, ()):
        # A call inside a name or a LAMBDA has no one place in the cell's text.
        if step.ordinal is None or results.setdefault(step.ordinal, outcome.values) != outcome.values:
            return None
    source = formula.text
    calls = find_calls(source)
    if not calls or (source[calls[0].start : calls[0].end] == source.lstrip("+@") and not stays_formula):
        return None
    text, end = "", 0
    for ordinal, call in enumerate(calls):
        if call.start >= end:
            constant = _constant(results[ordinal]) if ordinal in results else _NOT_AVAILABLE
            if constant is None:
                return None
            text, end = text + source[end : call.start] + constant, call.end
    text += source[end:]
    return text if len(text) <= _LONGEST_FORMULA else None


def _constant(grid: Grid) -> str | None:
    if any(isinstance(value, str) and len(value) > _LONGEST_LITERAL for row in grid for value in row):
        return None
    text = literal([[storable(value) for value in row] for row in grid])
    text = f"({text})" if text.startswith("-") else text
    return text if len(text) <= _LONGEST_FORMULA else None


def freeze_elsewhere(package: Package, book: Workbook, trees: Trees, name_values: Mapping[str, Grid]) -> None:
    """Take the calls out of names and table columns, then drop the link to the add-in."""
    workbook = package.workbook_part
    if any(find_calls(name.formula) for name in book.names.values()):
        for element in edit(package, trees, workbook).iterfind("{*}definedNames/{*}definedName"):
            if find_calls(element.text or ""):
                scope = element.get("localSheetId")
                name = book.names[scope and int(scope), element.get("name").casefold()]
                grid = name_values.get(book.spell_name(name))
                text = _constant(grid) if grid else None
                element.text = escape(text) if text else _NOT_AVAILABLE
    for part in [
        table for sheet in book.sheets if sheet.part for table in package.linked(sheet.part, "table")
    ]:
        if b"MOOR_" in package.read(part).upper():
            for element in list(edit(package, trees, part).iter(*(f"{{*}}{tag}" for tag in _TABLE_TAGS))):
                if find_calls(element.text or ""):
                    if element.tag.endswith("totalsRowFormula"):
                        element.getparent().attrib.pop("totalsRowFunction", None)
                    element.getparent().remove(element)
    _drop_addin_links(package, book, trees)


def _drop_addin_links(package: Package, book: Workbook, trees: Trees) -> None:
    """Excel asks about every linked file on opening. Formulas count links, so later ones are renumbered."""
    workbook = package.workbook_part
    links = package.links(workbook)
    ids = [link_id(element) for element in package.tree(workbook).iterfind("{*}externalReferences/*")]
    if lost := set(ids) - links.keys():
        raise damaged(workbook, min(lost))
    parts = [links[key].target for key in ids]
    addins = [part for part in parts if any(_is_addin(link.target) for link in package.links(part).values())]
    if not addins:
        return
    holders = [workbook, *(sheet.part for sheet in book.sheets if sheet.part)]
    holders += [part for part in package if re.search(r"(charts/chart|tables/table)[^/]*\.xml$", part)]
    roots: dict[str, Element] = {
        part: trees[part] if part in trees else package.tree(part) for part in holders
    }
    linking = {part: _linking_formulas(root) for part, root in roots.items()}
    texts = [element.text for element in chain.from_iterable(linking.values())]
    used = set(chain.from_iterable(map(_link_numbers, texts)))
    dropped = [number for number, part in enumerate(parts, 1) if part in addins and number not in used]

    def renumber(match: re.Match[str]) -> str:
        return f"[{int(match[1]) - sum(number < int(match[1]) for number in dropped)}]"

    for part, elements in linking.items():
        for element in elements:
            words = (
                _LINK_NUMBER.sub(renumber, t[0], 1) if "[" in (t["prefix"] or "") else t[0]
                for t in tokens(element.text)
            )
            if (text := "".join(words)) != element.text:
                element.text, trees[part] = text, roots[part]
    if dropped:
        trees[workbook] = roots[workbook]
        references = roots[workbook].find("{*}externalReferences")
        for number in reversed(dropped):
            del references[number - 1]
        if not len(references):
            roots[workbook].remove(references)
        drop_parts(package, trees, [parts[number - 1] for number in dropped])


def _is_addin(address: str) -> bool:
    return address.lower().endswith((".xlam", ".xla"))


def _linking_formulas(root: Element) -> list[Element]:
    elements = root.iter(*(f"{{*}}{tag}" for tag in _FORMULA_TAGS))
    return [element for element in elements if _LINK_NUMBER.search(element.text or "")]


def _link_numbers(formula: str) -> list[int]:
    return [
        int(number) for token in tokens(formula) for number in _LINK_NUMBER.findall(token["prefix"] or "")
    ]
