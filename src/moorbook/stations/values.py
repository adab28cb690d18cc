"""The speeds and directions in a column's cells."""

import re
from collections import Counter
from collections.abc import Sequence

import numpy as np

from moorbook.engineering.guards import Floats
from moorbook.errors import InputError
from moorbook.stations.headings import Column, fold, units_in
from moorbook.stations.log import Log
from moorbook.stations.options import DIRECTION_UNITS, NO_COLUMN, ChoiceNeededError, Options
from moorbook.stations.table_finding import DataTable
from moorbook.tabular import small_number
from moorbook.text import Text

# No anemometer has recorded more. A code such as 99.9 is told from a reading at the lower limit.
IMPOSSIBLE_M_S = 115.0
_UNLIKELY_M_S = 75.0
_NINES = (99.0, 99.9, 99.99, 999.0, 999.9, 999.99, 9999.0, 9999.9)

_WITH_UNIT = re.compile(r"([\d.,]+) *(\D{1,8}(?:-1)?)")
_CALM = re.compile(r"calm[aeo]?(?: di vento)?|windstille|still|< ?[01](?:[.,]\d+)?")
_POINTS = ("n", "nne", "ne", "ene", "e", "ese", "se", "sse", "s", "ssw", "sw", "wsw", "w", "wnw", "nw", "nnw")
_NAMED_WINDS = ("tramontana", "grecale", "levante", "scirocco", "ostro", "libeccio", "ponente", "maestrale")
_DEGREES = {point: 22.5 * position for position, point in enumerate(_POINTS)}
_DEGREES |= {name: 45.0 * position for position, name in enumerate(_NAMED_WINDS)}
_LETTERS = {
    "w": "ovest|ouest|oeste|west(?:en)?",
    "n": "north|nord(?:en)?|norte|nor",
    "s": "south|sud(?:en)?|sur|sul",
    "e": "east|leste|este?|ost(?:en)?(?!r)",
}

_FORMS = {
    "degrees": Text("degrees", "gradi"),
    "tens": Text("tens of degrees", "decine di gradi"),
    "radians": Text("radians", "radianti"),
}
_COMPASS = Text("compass points", "punti cardinali")
_NOT_A_NUMBER = Text(
    '"{text}" in the column "{column}" is not a number. If it means no reading, give --missing "{text}"',
    '"{text}" nella colonna "{column}" non è un numero. Se indica un dato mancante, usare --missing "{text}"',
)
_BELOW = Text(
    'Speeds written as "{text}" were taken at that limit, so the frequencies of lower speeds mean nothing.',
    'Le velocità scritte "{text}" sono state prese pari al limite: le frequenze inferiori non hanno valore.',
)
_STARRED = Text(
    'Some speeds in "{column}" carry a mark such as *, and were used. See what the file says of it.',
    'Alcune velocità in "{column}" hanno un segno come * e sono state usate. Vedere le note del file.',
)
_WHICH_O = Text(
    '{name}: in the column "{column}" O may be west (ovest) or east (Ost), and no other point tells which',
    '{name}: nella colonna "{column}" O può essere ovest oppure est (Ost), e nessun altro punto lo chiarisce',
)
_SMALL_DIRECTIONS = Text(
    '{name}: no direction in "{column}" is over {most}, so they may not be degrees',
    '{name}: nessuna direzione in "{column}" supera {most}, quindi potrebbero non essere gradi',
)
_NOT_DIRECTIONS = Text(
    '{name}: most of the column "{column}" is not directions', '{name}: "{column}" non contiene direzioni'
)


def read_numbers(
    table: DataTable, column: Column, options: Options, log: Log
) -> tuple[Floats, set[str], Counter[str]]:
    """The numbers as written, the units written beside them, and the words that stand for no reading."""
    codes, texts = table.distinct(column)
    numbers = np.full(len(texts), np.nan)
    counts = np.bincount(codes)
    units: set[str] = set()
    words: Counter[str] = Counter()
    for code, text in enumerate(texts):
        number, beside = small_number(text), _WITH_UNIT.fullmatch(text)
        if is_listed(text, options.missing):
            number = None
        elif number is None and beside and units_in(beside[2]):
            number = small_number(beside[1])
            units |= units_in(beside[2])
        elif number is None:
            number = _marked_number(text, column, log)
            if number is None and re.search(r"\d(?<!#DIV/0)", text):
                place = table.at(int(np.argmax(codes == code)))
                raise InputError(place + _NOT_A_NUMBER.format(text=text[:40], column=column.name))
        if number is None:
            words[text[:20]] += int(counts[code])
        else:
            numbers[code] = number
    return numbers[codes], units, words


def _marked_number(text: str, column: Column, log: Log) -> float | None:
    """A calm, a limit such as "<2", or a number with a footnote's mark."""
    if _CALM.fullmatch(fold(text)):
        return 0.0
    limit = small_number(text[1:]) if text.startswith("<") else None
    if limit is not None:
        log.warn(_BELOW.format(text=text))
        return limit
    number = small_number(text.rstrip("*() "))
    if number is not None:
        log.warn(_STARRED.format(column=column.name))
    return number


def missing_codes(numbers: Floats, unit_m_s: float) -> list[float]:
    """The numbers that stand for no reading. 99 km/h is one only if it is commoner than its neighbours."""
    found: list[float] = np.unique(numbers[(numbers < 0) | (numbers * unit_m_s > IMPOSSIBLE_M_S)]).tolist()
    for code in _NINES:
        count = int((numbers == code).sum())
        near = numbers[(numbers > 0.8 * code) & (numbers < 1.2 * code) & (numbers != code)]
        stands_out = count > 2 + 3 * np.unique(near, return_counts=True)[1].max(initial=0)
        alone = not near.size and code > 900
        if count and code not in found and (code * unit_m_s > _UNLIKELY_M_S or stands_out or alone):
            found.append(code)
    return found


def read_directions(table: DataTable, column: Column, options: Options) -> tuple[Floats, Text]:
    """Degrees from north, NaN where missing or variable, and the form in which they were written."""
    codes, texts = table.distinct(column)
    names = {"name": table.grid.name, "column": column.name}
    texts = ["" if is_listed(text, options.missing) else text for text in texts]
    numbers = np.array(
        [small_number(re.sub(r" *(?:[°º] ?N?|deg)$", "", text)) for text in texts], dtype=float
    )
    points = _compass_degrees(texts, names)
    unit = options.direction_unit or column.direction_unit
    # 88 and 99 are "variable" and "missing" where directions are in tens of degrees.
    known = np.unique(numbers[(numbers >= 0) & (numbers <= 360) & (numbers != 88) & (numbers != 99)])
    if unit is None and known.size >= 8 and known.max() <= 36:
        question = _SMALL_DIRECTIONS.format(most=float(known.max()), **names)
        raise ChoiceNeededError(question, "direction_unit", list(DIRECTION_UNITS))
    degrees = numbers * DIRECTION_UNITS[unit or "degrees"].size
    if np.unique(degrees[degrees > 361]).size > max(8, len(texts) / 4):
        raise ChoiceNeededError(_NOT_DIRECTIONS.format(**names), "direction_column", [NO_COLUMN])
    degrees = np.where((degrees >= 0) & (degrees <= 360.5), degrees % 360, points)
    return degrees[codes], _FORMS[unit or "degrees"] if np.isnan(points).all() else _COMPASS


def is_listed(text: str, listed: Sequence[str]) -> bool:
    """Whether a cell is one of the user's words or numbers, however it is spelled."""
    return any(
        fold(text) == fold(item)
        or (small_number(item) is not None and small_number(item) == small_number(text))
        for item in listed
    )


def _compass_degrees(texts: Sequence[str], names: dict[str, str]) -> Floats:
    spelled = []
    for text in texts:
        letters = re.sub(r"[\W_]", "", fold(text))
        if letters not in _NAMED_WINDS:
            for letter, words in _LETTERS.items():
                letters = re.sub(words, letter, letters)
        # "N/A" and "N.D." are not points, and neither is a word that the letters above have mangled.
        spelled.append(letters if letters in _NAMED_WINDS or re.fullmatch("[nsewol]{1,3}", letters) else "")
    used = set("".join(point for point in spelled if len(point) < 4))
    if "o" in used and bool(used & {"e", "l"}) == ("w" in used):
        raise ChoiceNeededError(_WHICH_O.format(**names), "direction_column", [NO_COLUMN])
    english = str.maketrans("lo", "ee" if "w" in used else "ew")
    return np.array([_DEGREES.get(p if len(p) > 3 else p.translate(english), np.nan) for p in spelled])
