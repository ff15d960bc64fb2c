"""Columns and titles that set no input but describe the shape. A row stands only if its gear has what they list."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from gearcad.batch.captions import Statement
from gearcad.batch.cells import Unreadable, as_text, given_in, is_bare, is_left_out, is_value, number_in, says_none
from gearcad.batch.columns import CARRY, Column, vocabulary
from gearcad.inputs import parsing
from gearcad.inputs.notation import diameter
from gearcad.models.gear_set import parts_by_member
from gearcad.record import formatted
from gearcad.vocabulary.meanings import is_word, kind_named, value_named

_SLACK = 0.05  # modules: catalogues differ by this much in how they round and truncate tips
_ROOT_SLACK = 0.25  # and by this much in their clearance
_AS_STATED = 0.005
_IN_RECORD = {"outside_diameter": ("outer_diameter", "tip_diameter", "throat_diameter")}
_CURES = {
    "outside_diameter": "profile_shift, tip_diameter or outer_diameter",
    "total_length": "face_width or hub_length",
    "root_diameter": "profile_shift or dedendum",
    "tooth_depth": "addendum or dedendum",
}


@dataclass(frozen=True)
class Listed:
    column: Column
    text: str
    any_unit: bool  # nothing in the row shows whether it is in mm or in inches


def listed_in(cells: Mapping[Column, Any], inputs: Collection[str]) -> Iterator[Listed]:
    """`inputs` are those of the row's kind."""
    given = given_in(cells)
    has_bare = any(column.name and column.is_length and not column.unit and is_bare(cells[column]) for column in cells)
    for column, cell in cells.items():
        if column.role not in ("figure", "suspect") or is_left_out(column, cell) or says_none(cell):
            continue
        text, meant = as_text(cell), vocabulary().probably(column.about)[:1] if column.role == "suspect" else []
        describes = is_word(text, "SHAPES") or value_named(text) or kind_named(text) not in ("", "spur")
        is_sized = is_value(cell) or isinstance(cell, Unreadable | list) or re.fullmatch(r"[Mm]\d[\d.x× ]*", text)
        # Beside a bore, a column `Axle` is not the bore. A direction is a hand only where the kind has one.
        if ("hand" in inputs if meant == ["hand"] else is_sized or describes) and not given & set(meant):
            yield Listed(column, text, "module" not in given and not has_bare)


def unexplained(listed: list[Listed]) -> list[str]:
    """The faults of a row that has no gear to hold them against."""
    return [_doubt(each.column) for each in listed if each.column.role == "suspect"]


def disagreements(listed: list[Listed], record: Mapping[str, Any]) -> Iterator[str]:
    for each in listed:
        column = each.column
        found = list(_figures(column, record))
        readings = _readings(each)
        slack = _ROOT_SLACK if column.about in ("root_diameter", "tooth_depth") else _SLACK
        slack = slack if column.role == "figure" else 0
        if not found or not readings:
            yield _doubt(column)
        elif not any(
            abs(value - figure) <= max(step, slack * module) for value, step in readings for figure, module in found
        ):
            cure = f"Check {_CURES.get(column.about, 'them')}. If the table is in inches, say so in a title. {CARRY}"
            yield f"column {column.header}: lists {each.text}, but the inputs give {formatted(found[0][0])}. {cure}"


def unmet(stated: list[Statement], record: Mapping[str, Any]) -> Iterator[str]:
    """The inputs that text states, unless the gear has them anyway."""
    for each in stated:
        figures = [figure for figure, _ in _figures(Column("", about=each.about), record)]
        value = number_in(each.value)
        if value is None or not any(abs(value - figure) < _AS_STATED for figure in figures or [0]):
            yield f"{each.source} states {each.about}, but text sets no inputs. Give it in a column {each.about}."


def _doubt(column: Column) -> str:
    return f"{column.place}: {column.fault or f'cannot be checked against this gear. {CARRY}'}"


def _readings(listed: Listed) -> list[tuple[float, float]]:
    """What the cell may mean, each with the worth of its last digit."""
    try:
        text = diameter(listed.text).replace(",", ".")
        has_no_unit = text[-1] in "0123456789."
        units = [listed.column.unit] if listed.column.unit else ["mm", "in"] if listed.any_unit else ["mm"]
        step = 10.0 ** -len(match[1]) if (match := re.search(r"\.(\d+)", text)) else 0.5
        if text.endswith(("°", "'")):
            return [(parsing.angle(text), step)]
        scales = [parsing.MILLIMETRES[unit] for unit in units] if has_no_unit else [1.0]
        values = [parsing.length(text + unit) for unit in units] if has_no_unit else [parsing.length(text)]
    except ValueError:
        return []
    return [(value, min(step * scale, 0.5)) for value, scale in zip(values, scales, strict=True)]


def _figures(column: Column, record: Mapping[str, Any]) -> Iterator[tuple[float, float]]:
    """The figures that a column may list, each with its gear's module."""
    parts = parts_by_member(record)
    chosen = [part for number, (member, part) in enumerate(parts.items(), 1) if column.part in (0, number, member)]
    for each in (*chosen, record):
        figures = each["dimensions"] | each["inspection"]
        width = figures.get("length") or figures.get("face_width") or 0
        if column.about == "total_length" and width:
            height = figures.get("front_face_height", width)
            extra = figures.get("hub_length") or figures.get("shaft_length") or 0
            figures = {"module": figures["module"], "total_length": height + extra}
        for name in _IN_RECORD.get(column.about, (column.about.replace(" ", "_"),)):
            if isinstance(figures.get(name), int | float):
                yield figures[name], figures.get("module") or 0
