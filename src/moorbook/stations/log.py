"""What the reader took from the files, and what the engineer should look at."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from moorbook.text import Text, joined


@dataclass
class Log:
    """A remark that many files share is kept once."""

    notes: list[Text] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)

    def note(self, text: Text) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def warn(self, text: Text) -> None:
        if text not in self.warnings:
            self.warnings.append(text)


def listed(items: Iterable[Text | str], most: int = 8) -> Text:
    """With semicolons, since the items have decimal commas."""
    return joined(items, "; ", most)
