"""Allowed ranges as data, and the decorator that enforces them."""

import functools
import inspect
import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Any, ParamSpec, TypeVar, get_args

from moorbook.errors import InputError
from moorbook.text import Text

if TYPE_CHECKING:
    import numpy as np

    Floats = np.typing.NDArray[np.float64]
else:
    # Importing NumPy takes a fifth of a whole recalculation, and the marinas' formulas do not need it.
    Floats = Any

_REFUSAL = Text(
    "{argument} is {value}; it must be {allowed}", "{argument} vale {value}; deve essere {allowed}"
)


@dataclass(frozen=True)
class Range:
    """The finite numbers from ``low`` to ``high``. An open end is itself excluded."""

    low: float = -math.inf
    high: float = math.inf
    low_open: bool = False
    high_open: bool = False
    whole: bool = False

    def holds(self, value: Any) -> Any:
        """Whether a number, or each number of an array, is allowed."""
        above = value > self.low if self.low_open else value >= self.low
        below = value < self.high if self.high_open else value <= self.high
        inside = above & below & (abs(value) < math.inf)
        return inside & (value % 1 == 0) if self.whole else inside

    def describe(self) -> Text:
        words = Text("a whole number", "un numero intero") if self.whole else Text("a number", "un numero")
        if self.low > -math.inf:
            words += f" {'>' if self.low_open else '≥'} " + Text.of(float(self.low))
        if self.high < math.inf:
            words += Text(" and", " e") if self.low > -math.inf else ""
            words += f" {'<' if self.high_open else '≤'} " + Text.of(float(self.high))
        return words

    def check(self, argument: str, value: object) -> None:
        """Raise `InputError` unless the number, or every number of a sequence, is allowed."""
        if type(value) is float and self.holds(value):
            return
        plain = value if isinstance(value, list | tuple) else [value]
        if all(type(number) in (float, int) and self.holds(number) for number in plain):
            return
        import numpy as np

        numbers = np.asarray(value)
        shown: object = repr(value)
        if numbers.dtype.kind in "fiu":
            refused = numbers[~self.holds(numbers)]
            if not refused.size:
                return
            shown = float(refused[0])
        raise InputError(_REFUSAL.format(argument=argument, value=shown, allowed=self.describe()), argument)


ANY = Range()
POSITIVE = Range(0, low_open=True)
NON_NEGATIVE = Range(0)
FRACTION = Range(0, 1)
COUNT = Range(1, whole=True)

Finite = Annotated[float, ANY]
Positive = Annotated[float, POSITIVE]
NonNegative = Annotated[float, NON_NEGATIVE]
Fraction = Annotated[float, FRACTION]
Count = Annotated[float, COUNT]
AcuteAngle = Annotated[float, Range(0, math.pi / 2, high_open=True)]

_P = ParamSpec("_P")
_R = TypeVar("_R")


def checked(function: Callable[_P, _R]) -> Callable[_P, _R]:
    """Refuse any argument outside the `Range` in its ``Annotated`` type. A default is trusted."""
    guards = [
        (position, name, allowed, parameter.default)
        for position, (name, parameter) in enumerate(
            inspect.signature(function, eval_str=True).parameters.items()
        )
        for allowed in get_args(parameter.annotation)
        if isinstance(allowed, Range)
    ]

    @functools.wraps(function)
    def guarded(*args: _P.args, **kwargs: _P.kwargs) -> _R:
        for position, name, allowed, default in guards:
            value = args[position] if position < len(args) else kwargs.get(name, default)
            if value is not default:
                allowed.check(name, value)
        return function(*args, **kwargs)

    return guarded
