"""Reading a workbook made from a template back into its parts, as the user has left it."""

from dataclasses import dataclass, field, replace
from typing import Any

from moorbook.errors import MoorbookError
from moorbook.functions.cells import Cell
from moorbook.headless import Calculation
from moorbook.templates import grid
from moorbook.templates.fingerprints import Authorship, Fields
from moorbook.text import Language, Text
from moorbook.workbook import tags
from moorbook.workbook.addresses import a1
from moorbook.workbook.tagged_cells import TaggedSheet

_NOT_OURS = Text(
    "it was not made from a moorbook template, or its hidden column A was deleted",
    "non deriva da un modello di moorbook, o la sua colonna A nascosta è stata eliminata",
)
_TOO_NEW = Text(
    "it has format version {found}, and this moorbook reads up to {known}: update moorbook",
    "ha il formato versione {found}, e questo moorbook legge fino alla {known}: aggiornare moorbook",
)
_SHIFTED = Text(
    "{sheet}: columns were inserted or deleted to the left of the symbols, which must be in column G",
    "{sheet}: sono state inserite o eliminate colonne a sinistra dei simboli, che vanno in colonna G",
)
_QUANTITY_ROLES = ("input", "result", "utilisation", "verdict")


@dataclass(frozen=True)
class ItemEntry:
    """One value. ``is_users`` marks a formula that is not the template's, a value typed over one, or
    one that was erased."""

    row: int
    column: int
    value: Cell
    formula: str | None
    is_users: bool

    @property
    def cell(self) -> str:
        return a1(self.row, self.column)


@dataclass(frozen=True)
class Item:
    """A quantity: a row of `Quantities` or a column of a `Listing`. One added by the user has no ``name``.

    ``role`` is input, result, fixed, utilisation or verdict. ``digits`` is None where it is not known.
    """

    role: str
    name: str | None
    label: str
    symbol: str
    unit: str
    digits: int | None
    entries: list[ItemEntry]
    remark: str = ""
    is_key: bool = False
    is_indented: bool = False


@dataclass(frozen=True)
class Heading:
    row: int
    text: str


@dataclass
class Note:
    row: int
    text: str
    is_warning: bool


@dataclass(frozen=True)
class Quantities:
    """Rows of quantities. ``cases`` maps each value column to its title, and is empty for single values."""

    row: int
    cases: dict[int, str]
    items: list[Item] = field(default_factory=list)


@dataclass(frozen=True)
class Listing:
    """A table without its spare rows. Each footer is a label and the entries beside it."""

    row: int
    items: list[Item]
    footers: list[tuple[str, list[ItemEntry]]]
    is_auxiliary: bool


@dataclass(frozen=True)
class ChartPlace:
    row: int


Block = Heading | Note | Quantities | Listing | ChartPlace


@dataclass(frozen=True)
class SheetOutline:
    """``key`` is the template's own word for the sheet, which its copies share."""

    name: str
    key: str
    title: str
    blocks: list[Block]

    @property
    def tables(self) -> list[Quantities | Listing]:
        return [block for block in self.blocks if isinstance(block, Quantities | Listing)]

    @property
    def items(self) -> list[Item]:
        return [item for table in self.tables for item in table.items]


@dataclass(frozen=True)
class Outline:
    """``project`` maps the names of the project's fields to their values."""

    template: str
    language: Language
    format_version: int
    project: dict[str, Cell]
    sheets: list[SheetOutline]
    other_sheets: list[str]


def read_outline(calculation: Calculation) -> Outline:
    """Raises `MoorbookError`, without the file's name, for a workbook that is not from a template."""
    authorship = Authorship(calculation)
    readers = [_Reader(calculation, name, authorship) for name in calculation.sheets]
    ours = [reader for reader in readers if reader.title_row]
    if not ours:
        raise MoorbookError(_NOT_OURS)
    tag = ours[0].tags[ours[0].title_row]
    if tag["format"] > tags.FORMAT_VERSION:
        raise MoorbookError(_TOO_NEW.format(found=tag["format"], known=tags.FORMAT_VERSION))
    project = {name: value for reader in reversed(ours) for name, value in reader.project().items()}
    others = [reader.name for reader in readers if not reader.title_row]
    sheets = [reader.outline() for reader in ours]
    return Outline(tag["template"], tag["language"], tag["format"], project, sheets, others)


def _text(value: Cell) -> str:
    return "" if value is None else f"{value:.15g}" if isinstance(value, float) else str(value).strip()


class _Reader:
    def __init__(self, calculation: Calculation, name: str, authorship: Authorship) -> None:
        self.name, self._calculation, self._authorship = name, calculation, authorship
        self._tagged = TaggedSheet.of(calculation.cells(name))
        self._rows, self.tags, self._role = self._tagged.rows, self._tagged.tags, self._tagged.role
        self.title_row = next((row for row in self.tags if self._role(row) == "title"), 0)
        authorship.sheets[name] = Fields(self.tags, self._rows)

    def project(self) -> dict[str, Cell]:
        rows = (row for row in self.tags if self._role(row) == "project")
        return {self.tags[row]["name"]: self._rows[row].get(grid.FIRST + 2) for row in rows}

    def outline(self) -> SheetOutline:
        self._refuse_shift()
        blocks: list[Block] = []
        cases: dict[int, str] = {}
        note: Note | None = None
        remarks: list[tuple[list[Item], int, Note]] = []
        skip_to = 0
        for row, cells in self._rows.items():
            role, words = self._role(row), self._at(row, grid.FIRST)
            if row < skip_to:
                continue
            if role == "more":
                if note:
                    note.text = f"{note.text} {words}".strip()
                continue
            note = None
            if role == "section":
                blocks.append(Heading(row, words))
            elif role == "remark" and blocks and isinstance(last := blocks[-1], Quantities):
                remarks.append((last.items, len(last.items) - 1, note := Note(row, words, False)))
            elif role in ("note", "remark", "warning"):
                blocks.append(note := Note(row, words, role == "warning"))
            elif role == "charts":
                blocks.append(ChartPlace(row))
            elif role == "cases":
                cases = {column: _text(title) for column, title in cells.items() if column >= grid.VALUES}
            elif role == "table":
                listing, skip_to = self._listing(row)
                blocks.append(listing)
            elif role in _QUANTITY_ROLES or (not role and any(column >= grid.VALUES for column in cells)):
                own = {} if self.tags[row].get("single") else cases
                if not (blocks and isinstance(last := blocks[-1], Quantities) and last.cases == own):
                    blocks.append(last := Quantities(row, own))
                last.items.append(self._quantity(row, own))
            elif not role and cells:
                blocks.append(Note(row, " ".join(map(_text, cells.values())), False))
        for items, index, remark in remarks:
            items[index] = replace(items[index], remark=remark.text)
        kept = [block for block in blocks if not isinstance(block, Note) or block.text]
        return SheetOutline(
            self.name, self.tags[self.title_row]["sheet"], self._at(self.title_row, grid.FIRST), kept
        )

    def _refuse_shift(self) -> None:
        """Units would be taken for values."""
        symbols = ((row, str(tag.get("symbol", "")).replace("_", "")) for row, tag in self.tags.items())
        columns = {
            c for row, symbol in symbols for c, cell in self._rows[row].items() if cell == symbol != ""
        }
        if columns and grid.SYMBOL not in columns:
            raise MoorbookError(_SHIFTED.format(sheet=self.name))

    def _quantity(self, row: int, cases: dict[int, str]) -> Item:
        tag, cells = self.tags[row], self._rows[row]
        filled = [column for column in cells if column >= grid.VALUES]
        words = [c for c in filled if tag.get("remark") and c > grid.VALUES and isinstance(cells[c], str)]
        # Ours starts with a space, wherever inserted columns have pushed it.
        aside = min(words, key=lambda c: not str(cells[c]).startswith(" "), default=0)
        remark, filled = self._at(row, aside), [column for column in filled if column != aside]
        entries = [self._entry(row, c, tag) for c in sorted({*cases, *filled}) or [grid.VALUES]]
        role = tag.get("role") or ("result" if any(entry.formula for entry in entries) else "input")
        label, unit = self._at(row, grid.FIRST), self._at(row, grid.UNIT)
        symbol = self._symbol(tag, self._at(row, grid.SYMBOL))
        looks = ("key" in tag, str(cells.get(grid.FIRST)).startswith(" "))
        return Item(role, tag.get("name"), label, symbol, unit, tag.get("digits"), entries, remark, *looks)

    def _listing(self, head: int) -> tuple[Listing, int]:
        """The table that starts at a row, and the first row after it."""
        table = self.tags[head]
        parts = self._tagged.table_parts(head)
        labels = {column: _text(label) for column, label in self._rows[head].items()}
        records = [row for row in parts["record"] if any(self._at(row, column) for column in labels)]
        items = []
        for column, tag in tags.columns(table, labels).items():
            entries = [self._entry(row, column, tag, table) for row in records]
            role = tag.get("role") or ("result" if any(entry.formula for entry in entries) else "input")
            symbol, unit = (
                "".join(self._at(row, column) for row in parts[key]) for key in ("symbols", "units")
            )
            symbol = self._symbol(tag, symbol)
            items.append(
                Item(role, tag.get("name"), labels[column], symbol, unit, tag.get("digits"), entries)
            )
        footers = [
            (
                self._at(row, grid.FIRST),
                [self._entry(row, c, self.tags[row], table) for c in self._rows[row]][1:],
            )
            for row in parts["footer"]
        ]
        end = max(row for rows in ([head], *parts.values()) for row in rows) + 1
        return Listing(head, items, footers, "auxiliary" in table), end

    def _entry(
        self, row: int, column: int, tag: dict[str, Any], table: dict[str, Any] | None = None
    ) -> ItemEntry:
        value, formula = self._rows[row].get(column), self._calculation.formula(self.name, a1(row, column))
        if formula:
            is_users = not self._authorship.is_ours(self.name, row, column, table)
        else:
            is_users = tag.get("role") not in (None, "input", "fixed")
        return ItemEntry(row, column, value, formula, is_users)

    @staticmethod
    def _symbol(tag: dict[str, Any], shown: str) -> str:
        """The tag knows where the subscript starts, unless the user has changed the symbol."""
        symbol = str(tag.get("symbol", ""))
        return symbol if symbol.replace("_", "") == shown else shown

    def _at(self, row: int, column: int) -> str:
        return _text(self._rows[row].get(column))
