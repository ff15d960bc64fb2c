"""A row's cells, gathered into the spec of a gear or a set."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from gearcad import limits
from gearcad.batch.cells import as_text, is_left_out, says_none, value_of
from gearcad.batch.columns import Column
from gearcad.errors import GearError
from gearcad.inputs.model import Field, inputs_of
from gearcad.kinds import KINDS, model_of
from gearcad.loading import with_paths_from
from gearcad.models.gear_set import members_of
from gearcad.models.product import Product

Cells = Mapping[Column, Any]


@dataclass
class Row:
    number: int
    place: str  # how messages refer to it
    name: str = ""
    carried: list[str] = field(default_factory=list)
    spec: dict[str, Any] = field(default_factory=dict)  # empty if the row cannot be read at all
    headers: dict[tuple[str, int], str] = field(default_factory=dict)  # of the filled cells, by input and part
    faults: list[str] = field(default_factory=list)
    unread: set[str] = field(default_factory=set)  # the inputs that `faults` are about

    def add_fault(self, column: Column, message: str) -> None:
        self.faults.append(f"column {column.header}: {message}")
        self.unread.add(column.name)

    def located(self, name: str, message: str) -> str:
        """A model's message about an input, headed by the column that it came from."""
        members = list(members_of(model_of(self.spec["kind"])))
        member = message.partition(":")[0]
        own = self.headers.get((name, members.index(member) + 1)) if member in members else None
        headers = own or " or ".join(header for (each, _), header in self.headers.items() if each == name)
        return f"column {headers or name}: {message}"


@dataclass(frozen=True)
class Table:
    rows: Callable[[], Iterator[Row]]  # made one at a time, so that a long table takes no more memory
    count: int
    carried: list[str]  # headers of the columns that are no inputs
    notes: list[str]  # how the file was read, where that could be a surprise


def check_count(count: int, path: Path) -> None:
    if not count:
        raise GearError(f"{path} lists no parts. Add a row for each gear or set.")
    if count > limits.MAX_BATCH_ROWS:
        raise GearError(f"{path} has more than the limit of {limits.MAX_BATCH_ROWS:,} rows. Split it.")


def model_for(cells: Cells) -> type[Product]:
    """The row's kind. With no such column it is a spur gear, or a helical one if it has a helix angle."""
    for column, value in cells.items():
        if column.name == "kind":
            return model_of(value)
    slanted = any(
        column.name == "helix_angle" and not is_left_out(column, value) and not says_none(value)
        for column, value in cells.items()
    )
    return model_of("helical" if slanted else "spur")


def parts_of(model: type[Product]) -> tuple[str, ...]:
    """What a column's number counts: a set's members, or the one gear."""
    return tuple(members_of(model)) or (model.kind,)


def takes(model: type[Product], column: Column) -> bool:
    found, count = inputs_of(model).get(column.name), len(parts_of(model))
    return found is not None and column.part <= (count if found.per_part or count == 1 else 0)


def fill(row: Row, cells: Cells, marks: set[str], folder: Path) -> Row:
    """Read the cells into the row. `marks` are the table's decimal marks, and paths start from `folder`."""
    row.name = next((as_text(value) for column, value in cells.items() if column.name == "name"), "")
    kind_column = next((column for column in cells if column.name == "kind"), None)
    try:
        model = model_for(cells)
    except GearError as error:
        row.add_fault(kind_column or Column("kind"), str(error))
        return row
    given: dict[str, dict[Column, Any]] = {}
    for column, cell in cells.items():
        if column.name in ("", "kind") or is_left_out(column, cell):
            continue
        if takes(model, column):
            row.headers[column.name, column.part] = column.header
            given.setdefault(column.name, {})[column] = _read(row, column, cell, inputs_of(model)[column.name], marks)
        elif not says_none(cell):
            guess = "" if kind_column else f" With no kind given, the row is taken as {model.kind}."
            row.add_fault(column, _not_taken(model, column) + guess)
    inputs = {name: _gathered(row, values, len(parts_of(model))) for name, values in given.items()}
    row.spec = with_paths_from({"kind": model.kind} | inputs, folder)
    for column in given.get("module", ()):
        if column.normal and not KINDS[model.kind].normal_module(inputs):
            cure = "Set system to normal, or head" if "system" in inputs_of(model) else "Head"
            row.add_fault(column, f"this {model.kind} does not take a normal module. {cure} the column module.")
    return row


def _read(row: Row, column: Column, cell: Any, taken: Field, marks: set[str]) -> Any:
    try:
        if not isinstance(cell, list):
            return value_of(cell, column, taken.input, marks)
        if taken.input.type != "allowance" and (column.part or not taken.per_part):
            raise ValueError("takes one value here, not a list. To make a part for each value, put it under sweep.")
        if taken.input.type == "allowance":
            return taken.input.parse_each(cell) if taken.per_part and not column.part else taken.input.parse(cell)
        return [None if is_left_out(column, item) else value_of(item, column, taken.input, marks) for item in cell]
    except ValueError as error:
        row.add_fault(column, f"{column.name} {error}")
        # No input accepts this, so the model lists the other cells' faults and stops short of the geometry.
        return ...


def _gathered(row: Row, values: dict[Column, Any], count: int) -> Any:
    """One input's value from its columns. The column without a number stands for the parts that have none."""
    by_part = {column.part: value for column, value in values.items()}
    shared = by_part.pop(0, None)
    if not by_part:
        return shared
    if isinstance(shared, list | tuple) or (shared is not None and len(by_part) == count):
        column = next(column for column in values if not column.part)
        row.add_fault(column, f"{column.name} is also given by part number. Give it one way only.")
        return ...
    return [by_part.get(part, shared) for part in range(1, count + 1)] if count > 1 else by_part[1]


def _not_taken(model: type[Product], column: Column) -> str:
    name, members = column.name, parts_of(model)
    if name not in inputs_of(model):
        return f"{name} is not an input of {model.kind}. Empty the cell, or change the kind."
    if column.part > len(members):
        return f"{model.kind} has no part {column.part}. Empty the cell, or change the kind."
    return f"{model.kind} takes one value of {name}. Put it in a column {name}, with no number."
