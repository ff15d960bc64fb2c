"""How each column is read, in words."""

from collections.abc import Sequence

from gearcad.batch.bearings import unit_rule
from gearcad.batch.captions import Statement
from gearcad.batch.columns import Column

_CARRIED = "copied to the summary"
_ROLES = {
    "": _CARRIED,
    "name": _CARRIED,
    "description": _CARRIED,
    "kind": f"the kind, where it names one; {_CARRIED}",
    "units": f"the unit of lengths, where it names one; {_CARRIED}",
    "suspect": "not an input, but may bear on the geometry",
}


def explained(columns: Sequence[Column], statements: Sequence[Statement] = ()) -> list[str]:
    rule = unit_rule(statements)
    bare = "mm" if rule is None else f"{rule.value}, by {rule.source}" if rule.force == "rule" else "unit in doubt"
    if by_row := next((column.header for column in columns if column.role == "units"), ""):
        bare = f"unit from column {by_row}" + (", or else mm" if rule is None else "")
    width = min(max((len(column.header) for column in columns), default=0), 40)
    lines = [f"  {column.header:<{width}}  {_reading(column, bare)}" for column in columns if column.header]
    kinds = [each for each in statements if (each.about, each.force) == ("kind", "rule")]
    if kinds and not any(column.name == "kind" for column in columns):
        lines.append(f"  The kind is {kinds[0].value}, by {kinds[0].source}.")
    return lines


def _reading(column: Column, bare: str) -> str:
    if column.is_refused:
        return "cannot be read"
    if not column.name and column.role != "figure":
        return _ROLES[column.role]
    part = f" of part {column.part}" if isinstance(column.part, int) else f" of the {column.part}"
    by_type = {"length": "mm", "allowance": "mm", "angle": "degrees"}.get(column.type, "")
    unit = column.unit or (bare if column.is_length else "1/in" if column.name == "diametral_pitch" else by_type)
    text = f"{column.name or column.about}{part if column.part else ''}{f' ({unit})' if unit else ''}"
    return text if column.name else f"{text}, checked against the gear"
