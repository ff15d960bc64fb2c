"""How titles and the user's own columns bear on a row: its kind, its units, and inputs stated outside its cells."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from gearcad.batch.captions import Statement
from gearcad.batch.cells import as_text, is_bare, is_left_out, number_in, says_none
from gearcad.batch.columns import Column, length_unit
from gearcad.errors import shown
from gearcad.inputs.model import inputs_of
from gearcad.kinds import known_as, model_of, set_kinds
from gearcad.vocabulary.meanings import unit_named

Cells = Mapping[Column, Any]
_FEW_MODULES = 3  # a face or a bore of more, read as mm, is no size in inches


def kind_of(cells: Cells, statements: Sequence[Statement] = ()) -> Any:
    """The row's kind. Where nothing names one it is a spur gear, or a helical one if it has a helix angle."""
    for column, value in cells.items():
        if column.name == "kind":
            return value
    angles = [value for column, value in cells.items() if column.name == "helix_angle"]
    angles = [value for value in angles if not is_left_out(Column(""), value)]
    named = [known_as(as_text(value)) for column, value in cells.items() if column.role == "kind"]
    named += [each.value for each in statements if (each.about, each.force) == ("kind", "rule")]
    kind = next((each for each in named if _is_news(each, cells, bool(angles))), "")
    return kind or ("helical" if not all(map(says_none, angles)) else "spur")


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
    for column, cell in cells.items():
        rule = _rule_for(column, cells, statements) if column.is_length and not column.unit else None
        if rule and rule.force == "rule":
            column = replace(column, unit=rule.value)
        elif rule and column.name and is_bare(cell) and (rule.force == "doubt" or _may_be_inches(cells)):
            cure = f"Put the unit in the cell or the header, as in {column.header} (mm) or {column.header} (in)."
            faults[column] = f"{as_text(cell)} has no unit, and {rule.source} leaves it in doubt. {cure}"
        result[column] = cell
    return result, faults


def _rule_for(length: Column, cells: Cells, statements: Sequence[Statement]) -> Statement | None:
    for_all = [column for column in cells if column.role == "units" and not column.about]
    nearest = [column for column in cells if column.role == "units" and column.about == length.name != ""]
    beside = [column for column in cells if column.index == length.index + 1 and not column.name]
    nearest += [column for column in beside if column in for_all or column.role == "suspect"]
    is_shared = len({unit_named(as_text(cells[column])) for column in for_all} - {"", "deg"}) == 1 == len(for_all)
    for column in nearest + (for_all if is_shared else []):
        text = as_text(cells[column])
        if unit_named(text) not in ("", "deg"):
            unit = length_unit(text) if unit_named(text) != "other" else ""
            return Statement("units", unit, f"{shown(text)} in column {column.header}", "rule" if unit else "doubt")
    hints = [
        Statement("units", "", f"{shown(cell)} in column {column.header}", "hint")
        for column, cell in cells.items()
        if not column.name and not column.header.startswith("#") and isinstance(cell, str) and len(cell) < 30
        if unit_named(cell) == "in" and (cell.lower() != "in" or column.role == "units")
    ]
    return unit_rule([*statements, *hints])


def _may_be_inches(cells: Cells) -> bool:
    def numbers(*names: str) -> list[float]:
        found = (number_in(cell) for column, cell in cells.items() if column.name in names and not column.unit)
        return [number for number in found if number]

    modules, sizes = numbers("module"), numbers("face_width", "bore")
    return not (modules and sizes) or min(sizes) < _FEW_MODULES * max(*modules, 1)


def doubts_of(cells: Cells, kind: str, statements: Sequence[Statement]) -> Iterator[str]:
    """What is said of the row outside its inputs' cells, and is not known to hold for it."""
    given = {column.name for column, cell in cells.items() if not is_left_out(column, cell)}
    inputs = inputs_of(model_of(kind))
    named = [
        Statement("kind", known_as(as_text(cell)), f"column {column.header} ({shown(cell)})")
        for column, cell in cells.items()
        if column.role == "description"
    ]
    kinds = {each.value for each in statements if each.about == "kind"}
    for each in (*statements, *named):
        if each.about == "kind":
            is_open = "kind" not in given and each.value != kind and (kind not in kinds or each in named)
            if is_open and _is_news(each.value, cells, "helix_angle" in given) and kind in ("spur", "helical"):
                yield f"{each.source} speaks of the kind {each.value}, but the row has none. Add a column kind."
        elif each.about == "angles":
            if any(column.type == "angle" and is_bare(cell) for column, cell in cells.items()):
                yield f"{each.source} gives angles in {each.value}. Write them in degrees, and say so there."
        elif each.about != "units" and each.about not in given:
            field = inputs.get(each.about)
            applies = field is not None or (each.about == "helix_angle" and "kind" not in given)
            usual = 20 if each.about == "pressure_angle" else (field and field.default) or 0
            if applies and number_in(each.value) != usual:
                yield f"{each.source} states {each.about}, but titles set no inputs. Give it in a column {each.about}."
