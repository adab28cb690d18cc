"""What a workbook may ask for. Each limit is far above real use, and is refused quickly."""

import time

from moorbook.errors import MoorbookError
from moorbook.text import Text

UNPACKED_BYTES = 200_000_000
PARTS = 10_000
CELLS = 2_000_000
# Excel allows 64 levels of functions; brackets add to them.
NESTING = 150
# Each operator, call and defined name on the way to a value counts as one level.
NESTING_WITH_NAMES = 350
# Excel allows 8,192 as typed, and stores more with its prefixes.
FORMULA_CHARACTERS = 32_000
ENGINE_BYTES = 1_000_000_000
SECONDS = 300.0

TOO_DEEP = Text(
    "its formula is nested deeper than the limit of {most} levels",
    "la sua formula è annidata oltre il limite di {most} livelli",
).format(most=NESTING)
TOO_LONG = Text(
    "its formula is longer than the limit of {most} characters",
    "la sua formula supera il limite di {most} caratteri",
).format(most=FORMULA_CHARACTERS)
_TOO_LARGE = Text(
    "it is larger than the limit of {megabytes} MB unpacked, in {parts} parts",
    "supera il limite di {megabytes} MB decompressi, in {parts} parti",
).format(megabytes=UNPACKED_BYTES // 1_000_000, parts=PARTS)
_TOO_MANY_CELLS = Text(
    "it has more than {most} cells, which is the limit", "ha più di {most} celle, che è il limite"
)
_TIMED_OUT = Text(
    "not finished within the time limit of {seconds} s", "non completato entro il limite di {seconds} s"
)


def check_package(parts: int, size_bytes: int) -> None:
    if parts > PARTS or size_bytes > UNPACKED_BYTES:
        raise MoorbookError(_TOO_LARGE)


def check_cells(count: int) -> None:
    if count > CELLS:
        raise MoorbookError(_TOO_MANY_CELLS.format(most=CELLS))


def timed_out(seconds: float) -> MoorbookError:
    return MoorbookError(_TIMED_OUT.format(seconds=float(seconds)))


class Deadline:
    """The time allowed for one workbook."""

    def __init__(self, seconds: float) -> None:
        self.seconds = seconds
        self.restart()

    def restart(self) -> None:
        self._end = time.monotonic() + self.seconds

    @property
    def remaining_s(self) -> float:
        return self._end - time.monotonic()

    def check(self) -> None:
        if time.monotonic() >= self._end:
            raise timed_out(self.seconds)
