"""The refusals that moorbook explains to its user."""

from moorbook.text import Text


class MoorbookError(Exception):
    """A job that cannot be done. ``text`` says why in both languages; ``str()`` gives the English."""

    def __init__(self, text: Text | str) -> None:
        self.text = Text.of(text)
        super().__init__(self.text.en)


class InputError(MoorbookError, ValueError):
    """An input that a calculation refuses. ``argument`` names it where one alone is at fault."""

    def __init__(self, text: Text | str, argument: str | None = None) -> None:
        super().__init__(text)
        self.argument = argument


class NoSolutionError(MoorbookError, ArithmeticError):
    """Valid inputs with no answer: no equilibrium, or nothing in the catalogue that passes."""
