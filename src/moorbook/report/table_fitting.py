"""Fitting a table to the page. Widths are in twips, twentieths of a point."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

# An average character in the usual and in the small type, a cell's margins, and the most it gets to spare.
_CHARACTER, _SMALL_CHARACTER, _PADDING, _AIR = 90, 74, 150, 350
_NEVER_WRAPS, _WRAPS_AT = 11, 46
_FOLDED_FROM = 16
_ODD_WIDTHS = dict.fromkeys("mwMW%", 1.6) | dict.fromkeys("iljtfr.,' ", 0.65)

Align = Literal["left", "center", "right"]


@dataclass(frozen=True)
class Box:
    """A table's cell. ``passed`` colours a verdict. One that ``spreads`` covers the empty cells after it."""

    text: str = ""
    align: Align = "left"
    bold: bool = False
    is_symbol: bool = False
    passed: bool | None = None
    spreads: bool = False


Boxes = Sequence[Sequence[Box]]


class Piece(NamedTuple):
    """A table that fits. ``seams`` are the columns at which a folded table starts again."""

    rows: Boxes
    widths: list[int]
    is_small: bool = False
    seams: Sequence[int] = ()


def fit(head: Boxes, body: Boxes, page: int, repeated: int, stretch: bool) -> Iterator[Piece]:
    """A wide table is set smaller or else cut into pieces, each with the first ``repeated`` columns.

    Without ``stretch``, a table keeps its natural width, and a long narrow one is folded side by side.
    """
    by_column = zip(*head, *body, strict=True)
    letters = [_letters(column[: len(head)], column[len(head) :]) for column in by_column]

    def needs(columns: Sequence[int], character: int) -> list[tuple[int, int]]:
        chosen = (letters[column] for column in columns)
        return [(int(low * character) + _PADDING, int(high * character) + _PADDING) for low, high in chosen]

    def least(columns: Sequence[int], character: int) -> int:
        return sum(low for low, _ in needs(columns, character))

    every = list(range(len(letters)))
    folds = min(page // int(1.1 * least(every, _CHARACTER)), len(body) // (_FOLDED_FROM // 2), 3)
    if folds > 1 and not stretch and not any(row[0].spreads for row in body):
        height = math.ceil(len(body) / folds)
        padded = [*body, *[[Box()] * len(letters)] * folds]
        rows = [list(itertools.chain(*padded[row : folds * height : height])) for row in range(height)]
        widths = _widths(needs(every, _CHARACTER) * folds, page, stretch)
        seams = range(len(letters), len(widths), len(letters))
        yield Piece([*([*row] * folds for row in head), *rows], widths, seams=seams)
        return
    for count in range(1, len(letters) + 1):
        size = max(math.ceil((len(letters) - repeated) / count), 1)
        starts = every[repeated::size] or [repeated]
        pieces = [every[:repeated] + every[start : start + size] for start in starts]
        if size == 1 or all(least(columns, _SMALL_CHARACTER) <= page for columns in pieces):
            break
    is_small = any(least(columns, _CHARACTER) > page for columns in pieces)
    for columns in pieces:
        widths = _widths(needs(columns, _SMALL_CHARACTER if is_small else _CHARACTER), page, stretch)
        yield Piece(_only([*head, *body], columns), widths, is_small)


def without_blank_columns(head: Sequence[Box], body: Boxes, among: Sequence[int]) -> list[list[Box]]:
    """The head and the body, less those of some columns that have nothing under their heading."""
    blank = [column for column in among if not any(row[column].text for row in body)]
    return _only([head, *body], [column for column in range(len(head)) if column not in blank])


def _only(rows: Boxes, columns: Sequence[int]) -> list[list[Box]]:
    return [[row[column] for column in columns] for row in rows]


def _widths(needs: list[tuple[int, int]], page: int, stretch: bool) -> list[int]:
    """Each column gets what it needs, then what it likes. With ``stretch``, the first gets the rest."""
    least, liked = [low for low, _ in needs], [high for _, high in needs]
    if sum(least) >= page:
        return [width * page // sum(least) for width in least]
    if sum(liked) >= page:
        share = (page - sum(least)) / (sum(liked) - sum(least))
        return [low + int((high - low) * share) for low, high in needs]
    room = min((page - sum(liked)) // len(liked), _AIR)
    widths = [width + room for width in liked]
    if stretch:
        widths[0] += page - sum(widths)
    return widths


def _letters(head: Sequence[Box], body: Sequence[Box]) -> tuple[float, float]:
    """The width of a column that breaks no word, and the width at which little has to wrap."""
    own = [box for box in body if not box.spreads]
    words = " ".join(box.text for box in (*head, *body)).split(" ")
    verdicts = [box.text for box in own if box.passed is not None]
    longest_word = max(map(_length, words + verdicts))
    longest = min(max((_length(box.text) for box in own), default=0), _WRAPS_AT)
    least = max(min(longest_word, _WRAPS_AT), longest * 0.6, min(longest, _NEVER_WRAPS), 3)
    return least, max(least, longest, *(min(_length(box.text) / 2 + 2, 20) for box in head))


def _length(text: str) -> float:
    """In characters of average width."""
    return sum(map(_width, text))


def _width(character: str) -> float:
    return _ODD_WIDTHS.get(character, 1.25 if character.isupper() else 1.02)
