"""A workbook's ranges as pandas DataFrames, and back."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from moorbook.errors import InputError
from moorbook.functions.arguments import is_blank
from moorbook.headless import Calculation
from moorbook.headless.batch.range_headings import column_headings, spelling
from moorbook.text import Text
from moorbook.workbook.addresses import column_letters
from moorbook.workbook.names import find_area

if TYPE_CHECKING:
    import pandas as pd

_OTHER_COLUMNS = Text(
    "{name} has the columns {known}, but {given} were given. Use those, or give its .values in that order",
    "{name} ha le colonne {known}, ma sono state date {given}. Usare quelle, o dare i .values in ordine",
)


def of_records(records: Sequence[Mapping[str, Any]], columns: Sequence[str]) -> "pd.DataFrame":
    import pandas as pd

    return pd.DataFrame(records, columns=columns)


def read_range(calculation: Calculation, name: str) -> "pd.DataFrame":
    """Without the spare rows at its end."""
    import pandas as pd

    rows = [[None if is_blank(cell) else cell for cell in row] for row in calculation.values(name)]
    while rows and all(cell is None for cell in rows[-1]):
        rows.pop()
    return pd.DataFrame(rows, columns=column_headings(calculation, find_area(calculation.book, name)))


def in_order(calculation: Calculation, name: str, value: Any) -> Any:
    """A DataFrame with its columns in the order of the range's own. Any other value is left as it is."""
    if not hasattr(value, "columns") or name.startswith("*!"):
        return value
    area = find_area(calculation.book, name)
    known = column_headings(calculation, area)
    is_unheaded = known == [column_letters(column) for column in range(area.left, area.right + 1)]
    return value if is_unheaded and set(known).isdisjoint(value.columns) else matched(value, known, name)


def matched(frame: "pd.DataFrame", known: Sequence[Any], name: str) -> "pd.DataFrame":
    """Columns go by heading: by position, the 10-year wind could land under 250 years unnoticed."""
    given = list(frame.columns)
    if given == list(known) or given == list(range(len(given))) or len(given) == len(known) == 1:
        return frame
    by_text = {spelling(heading): heading for heading in given}
    wanted = [spelling(heading) for heading in known[: len(given)]]
    if len(by_text) < len(given) or sorted(by_text) != sorted(wanted):
        raise InputError(_OTHER_COLUMNS.format(name=name, known=list(known), given=given), name)
    return frame[[by_text[heading] for heading in wanted]]
