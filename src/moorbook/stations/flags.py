"""Quality flags. Words that plainly reject a reading are obeyed; each network has its own codes."""

import numpy as np
from numpy.typing import NDArray

from moorbook.stations.dated_tables import DatedTable
from moorbook.stations.headings import Column, fold
from moorbook.stations.options import Options
from moorbook.stations.values import is_listed

_BAD = {
    *("invalid", "not valid", "bad", "rejected", "wrong", "error", "erroneous", "fail", "failed", "missing"),
    *("non valido", "invalido", "invalidato", "errato", "scartato", "annullato", "mancante", "ko", "nv"),
    *("no valido", "erroneo", "invalide", "non valide", "ungultig", "fehlerhaft"),
}
# These reject only under a heading that asks "valid?": under "flag" they may mean that nothing is wrong.
_NO = {"no", "n", "false", "falso", "non", "nein", "nao"}


def read_flags(
    source: DatedTable, column: Column, options: Options
) -> tuple[NDArray[np.object_], NDArray[np.bool_]]:
    """Each row's flag on this column, as "heading = flag", and whether it rejects the reading."""
    flag = _flag_column(source, column)
    if flag is None:
        return np.full(source.seconds.size, "", dtype=object), np.zeros(source.seconds.size, dtype=bool)
    codes, texts = source.table.distinct(flag)
    bad = _BAD | _NO if flag.words.startswith("valid") and "validat" not in flag.words else _BAD
    if "VA" in texts:
        bad = bad | {"na"}
    rejects = np.array([fold(text) in bad or is_listed(text, options.reject_flags) for text in texts])
    return np.array([f'{flag.name} = "{text[:20]}"' for text in texts], dtype=object)[codes], rejects[codes]


def _flag_column(source: DatedTable, column: Column) -> Column | None:
    """The flag that is named after the column, stands right after it, or is the row's only one."""
    flags = [c for c in source.offered if c.is_flag or fold(c.name) == "q" + fold(column.name)]
    general = [flag for flag in flags if not flag.subject]
    beside = [flag for flag in flags if flag.index == column.index + 1]
    named = [flag for flag in flags if flag.subject and flag.subject <= column.subject]
    if named:
        return max(named, key=lambda flag: (len(flag.subject), flag in beside))
    if beside:
        subject = beside[0].subject
        others = [other for other in source.offered if other != column and other not in flags]
        if not (subject and any(subject <= other.subject for other in others)):
            return beside[0]
    return general[0] if len(general) == 1 else None
