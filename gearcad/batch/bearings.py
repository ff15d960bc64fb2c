"""How titles and the user's own columns bear on a row: its kind, its units, and inputs stated outside its cells."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from gearcad.batch.captions import Statement, in_passing, statements_in
from gearcad.batch.cells import as_text, given_in, is_bare, is_left_out, is_value, number_in, says_none
from gearcad.batch.columns import Column, length_unit
from gearcad.errors import shown
from gearcad.inputs.groups import KEYWAY_SIZES
from gearcad.inputs.parsing import MILLIMETRES
from gearcad.kinds import set_kinds
from gearcad.vocabulary.meanings import has_word, is_word, unit_named

Cells = Mapping[Column, Any]
_FEW_MODULES, _FEW_MILLIMETRES = 1.5, 3  # a face or a bore of more than both, read as mm, is no size in inches


def kind_of(cells: Cells, statements: Sequence[Statement] = ()) -> Any:
    """The row's kind. Where nothing names one it is a spur gear, or a helical one if it has a helix angle."""
    for column, value in cells.items():
        if column.name == "kind":
            return value
    angles = [cell for column, cell in cells.items() if column.name == "helix_angle" and not is_left_out(column, cell)]
    said = [each for column, value in cells.items() if column.role == "kind" for each in _in_cell(column, value)]
    named = [each.value for each in (*said, *statements) if (each.about, each.force) == ("kind", "rule")]
    kind = next((each for each in named if _is_news(each, cells, bool(angles))), "")
    return kind or ("helical" if not all(map(says_none, angles)) else "spur")


def _in_cell(column: Column, cell: Any) -> list[Statement]:
    """What a cell of the user's own says of its row."""
    if column.name or column.header.startswith("#") or not isinstance(cell, str):
        return []
    if column.role == "kind":
        return statements_in(cell, column.place)
    said = in_passing(cell, column.place)
    if not said or column.role in ("description", "name"):
        return said
    # Under Location, Rack 3 is a shelf. Under Mates with, a ring gear is another part.
    is_of_row = not has_word(column.header, "BESIDE")
    return [each for each in said if is_of_row and (each.about != "kind" or has_word(cell, "GEAR"))]


def _is_news(kind: str, cells: Cells, has_angle: bool) -> bool:
    """Whether a kind that is named in passing changes the row. Single gears can be listed under a set's name."""
    if kind in set_kinds():
        return any(column.part for column in cells if column.name)
    return kind not in ("", "spur") and not (kind == "helical" and has_angle)


def unit_rule(statements: Sequence[Statement]) -> Statement | None:
    """The statement that decides the unit of lengths that have none."""
    said = [each for each in statements if each.about == "units"]
    rules = {each.value: each for each in said if each.force == "rule"}
    if len(rules) > 1:
        return Statement("units", "", " and ".join(each.source for each in rules.values()))
    return next(iter([each for each in said if each.force == "doubt"] + [*rules.values(), *said]), None)


def with_units(cells: Cells, statements: Sequence[Statement]) -> tuple[dict[Column, Any], dict[Column, str]]:
    """The cells under columns that know their units, and a fault for each length whose unit is in doubt."""
    result, faults = {}, {}
    of_row = _rule_of_row(cells, statements)
    for column, cell in cells.items():
        is_open = column.is_length and not column.unit and cell is not None
        rule = (_rule_beside(column, cells) or of_row) if is_open else None
        if rule and rule.force == "rule":
            column = replace(column, unit=rule.value)
        elif rule and column.name and is_bare(cell) and (rule.force == "doubt" or _may_be_inches(cells)):
            cure = f"Put the unit in the cell or the header, as in {column.header} (mm) or {column.header} (in)."
            faults[column] = f"{as_text(cell)} has no unit, and {rule.source} leaves it in doubt. {cure}"
        result[column] = cell
    return result, faults


def _rule_in(columns: Sequence[Column], cells: Cells) -> Statement | None:
    """From the first of these columns whose cell names a unit."""
    for column in columns:
        text = as_text(cells[column])
        if unit_named(text) not in ("", "deg"):
            unit = length_unit(text) if unit_named(text) != "other" else ""
            return Statement("units", unit, f"{shown(text)} in {column.place}", "rule" if unit else "doubt")
    return None


def _rule_beside(length: Column, cells: Cells) -> Statement | None:
    """From a column that is named after the length, or follows it."""
    nearest = [column for column in cells if column.role == "units" and column.about == length.name != ""]
    nearest += [each for each in cells if each.index == length.index + 1 and each.role in ("units", "suspect")]
    return _rule_in([each for each in nearest if each.role == "suspect" or each.about in ("", length.name)], cells)


def _rule_of_row(cells: Cells, statements: Sequence[Statement]) -> Statement | None:
    """For the lengths that have no unit beside them."""
    units = [column for column in cells if column.role == "units"]
    # After a quantity or a length of bar, a unit is likelier to be that number's.
    counted = {each.index + 1 for each, cell in cells.items() if each.index and not each.name and is_value(cell)}
    counted -= {column.index + 1 for column in cells if column.role == "figure"}
    shared = [column for column in units if len(units) == 1 and not column.about and column.index not in counted]
    if rule := _rule_in(shared, cells):
        return rule
    hints = [each for column, cell in cells.items() for each in _in_cell(column, cell) if each.about == "units"]
    hints += [
        Statement("units", "", f"{shown(cell)} in {column.place}")
        for column, cell in cells.items()
        if isinstance(cell, str) and unit_named(cell) != "mm" and not is_value(cell) and not is_word(cell, "PIECES")
        if column in shared or (column.role in ("units", "suspect") and not column.about and unit_named(cell) == "in")
    ]
    return unit_rule([*statements, *(replace(each, force="hint") for each in hints)])


def _may_be_inches(cells: Cells) -> bool:
    def numbers(*names: str) -> list[float]:
        found = (number_in(cell) for column, cell in cells.items() if column.name in names and not column.unit)
        return [number for number in found if number]

    modules = numbers("module") + [MILLIMETRES["in"] / pitch for pitch in numbers("diametral_pitch")]
    has_fraction = any(column.is_length and is_bare(cell) and number_in(cell) is None for column, cell in cells.items())
    sizes = numbers("face_width", "bore")
    return has_fraction or not (modules and sizes) or min(sizes) < max(_FEW_MODULES * modules[0], _FEW_MILLIMETRES)


def _said_of(cells: Cells, statements: Sequence[Statement]) -> dict[Statement, bool]:
    """Each thing once, and whether the row itself says it."""
    own = [each for column, cell in cells.items() for each in _in_cell(column, cell)]
    return {each: each in own for each in {(each.about, each.value): each for each in (*statements, *own)}.values()}


def doubts_of(cells: Cells, kind: str, statements: Sequence[Statement]) -> Iterator[str]:
    """What is said of the row's kind, or of how to read its numbers, and is not known to hold for it."""
    given = given_in(cells)
    kinds = {each.value for each in statements if each.about == "kind"}
    has_pitches = any(column.name == "diametral_pitch" for column in cells)
    for each, is_own in _said_of(cells, statements).items():
        if each.about == "kind":
            is_open = "kind" not in given and each.value != kind and (kind not in kinds or is_own)
            if is_open and _is_news(each.value, cells, "helix_angle" in given) and kind in ("spur", "helical"):
                yield f"{each.source} speaks of the kind {each.value}, which may be this row's. Add a column kind."
        elif each.about == "angles" and any(column.type == "angle" and is_bare(cells[column]) for column in cells):
            yield f"{each.source} gives angles in {each.value}. Write them in degrees, and say so there."
        elif each.about == "diametral_pitch" and "module" in given and not is_own and not has_pitches:
            yield f"{each.source} speaks of diametral pitch. If that is the size here, head its column DP."


def stated_for(cells: Cells, inputs: Collection[str], statements: Sequence[Statement]) -> Iterator[Statement]:
    """The inputs that text states, and the row's cells do not. `inputs` are those of its kind."""
    given = given_in(cells)
    given |= {"addendum"} if given & {"profile", "cutter", "tip_diameter"} else set()
    given |= {"keyway"} if given & set(KEYWAY_SIZES) else set()
    possible = {*inputs, *["helix_angle"] * ("kind" not in given)} - given - {"diametral_pitch"}
    return (each for each in _said_of(cells, statements) if each.about in possible)
