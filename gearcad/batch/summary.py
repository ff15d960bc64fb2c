"""summary.csv: a row for each row of the table."""

import csv
import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from gearcad.batch.columns import MOST_PARTS
from gearcad.errors import GearError
from gearcad.formats.writing import temporary_beside
from gearcad.models.gear_set import parts_by_member
from gearcad.record import formatted

NAME = "summary.csv"

# fmt: off
_ALWAYS = (
    "module", "teeth", "pressure_angle", "helix_angle", "profile_shift", "face_width",
    "reference_diameter", "base_diameter", "tip_diameter", "root_diameter",
    "span_teeth", "span", "pin_diameter", "pin_measurement", "chordal_thickness", "chordal_height",
)
_WHERE_USED = (
    "span_min", "span_max", "pin_measurement_min", "pin_measurement_max",
    "ball_measurement", "ball_measurement_min", "ball_measurement_max",
    "hand", "length", "pitch_height", "starts", "lead_angle", "throat_diameter",
    "spiral_angle", "cone_angle", "mounting_distance",
)
_OF_MESH = ("center_distance", "shaft_angle", "ratio", "working_pressure_angle", "contact_ratio", "backlash")
# fmt: on
_OF_PART = (*_ALWAYS, *_WHERE_USED)
_FIGURES = (*_OF_PART, *_OF_MESH, *(f"{name}_{part}" for part in range(1, MOST_PARTS + 1) for name in _OF_PART))
# Where Excel expects the other separator it ignores the quotes, and starts a cell after a semicolon or a line end.
_FORMULA = re.compile(r"(^|[;\t\r\n])(?=[\s\"]*[=+\-@\uff1d\uff0b\uff0d\uff20])")
_NUMBER = re.compile(r"-?\d+([.,]\d+)?")


def figures_of(record: Mapping[str, Any]) -> dict[str, Any]:
    """A record's main figures. Those of a set's parts are numbered as the table's columns are."""
    figures = record["dimensions"] | record["inspection"]
    for number, part in enumerate(parts_by_member(record).values(), 1):
        figures |= {f"{name}_{number}": value for name, value in (part["dimensions"] | part["inspection"]).items()}
    return {name: figures[name] for name in _FIGURES if not isinstance(figures.get(name), list | None)}


def header_for(used: set[str], carried: Sequence[str]) -> tuple[list[str], list[str]]:
    """The summary's own columns, given the figures that some row has, and distinct headers for the carried ones."""
    figures = [name for name in _FIGURES if name in _ALWAYS or name in used]
    own = ["name", "status", "row", "kind", "files", *figures, "messages"]
    taken, others = set(own), []
    for header in carried:
        distinct, count = header, 1
        while distinct.lower() in taken:
            count += 1
            distinct = f"{header} ({count})"
        taken.add(distinct.lower())
        others.append(distinct)
    return own, others


def is_ours(path: Path) -> bool:
    """Whether a file begins as a summary does."""
    with suppress(OSError), path.open("rb") as file:
        return bool(re.match(rb"(\xef\xbb\xbf)?name[,;]status[,;]row[,;]kind[,;]files[,;]", file.read(100)))
    return False


def _cell(value: Any, semicolons: bool) -> str:
    if isinstance(value, str):
        return value if _NUMBER.fullmatch(value) else _FORMULA.sub(r"\1'", value)
    text = "" if value is None else formatted(value)
    return text.replace(".", ",") if semicolons else text


def write(path: Path, lines: Iterable[Sequence[Any]], semicolons: bool) -> None:
    """Whole or not at all, like every file, but line by line. Excel needs the byte-order mark to read UTF-8."""
    temporary = temporary_beside(path)
    try:
        with temporary.open("w", encoding="utf-8-sig", errors="replace", newline="") as file:
            writer = csv.writer(file, delimiter=";" if semicolons else ",")
            writer.writerows([_cell(value, semicolons) for value in line] for line in lines)
        temporary.replace(path)
    except OSError as error:
        raise GearError(f"{path} cannot be written: {error.strerror}. If it is open, close it and run again.") from None
    finally:
        with suppress(OSError):
            temporary.unlink()
