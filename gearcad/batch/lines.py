"""The lines of a table, before anything is known of their meaning."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from gearcad.batch.cells import as_text, is_value, tidied


@dataclass(frozen=True)
class Line:
    number: int  # as a spreadsheet shows it
    cells: list[Any]  # None where empty
    copies: Mapping[int, int] = field(default_factory=dict)  # for a cell merged into one on its left, that one's index
    marked: str = ""  # hidden or struck out

    def cell(self, index: int) -> Any:
        return self.cells[index] if index < len(self.cells) else None

    def text(self, index: int) -> str:
        return " ".join(as_text(self.cell(index)).split())

    @property
    def filled(self) -> list[int]:
        """The indices of the cells with content of their own."""
        return [index for index, cell in enumerate(self.cells) if cell is not None and index not in self.copies]

    @property
    def values(self) -> list[int]:
        return [index for index in self.filled if is_value(self.cells[index])]

    @property
    def has_adjacent_values(self) -> bool:
        """As a part has, unlike a line of names that are each followed by a value."""
        return any(right == left + 1 for left, right in pairwise(self.values))

    def label(self, within: int | None = None) -> str:
        """The first text that is no value, among so many filled cells."""
        return next((self.text(index) for index in self.filled[:within] if not is_value(self.cells[index])), "")

    @property
    def whole(self) -> str:
        return ", ".join(map(self.text, self.filled))

    @property
    def is_remark(self) -> bool:
        return self.filled == [0] and self.text(0).startswith("#")


def lines_of(records: Iterable[Sequence[Any]]) -> Iterator[Line]:
    """The records that are not empty."""
    for number, record in enumerate(records, 1):
        cells = [tidied(cell) for cell in record]
        if any(cell is not None for cell in cells):
            yield Line(number, cells)
