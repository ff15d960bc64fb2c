"""What a file holds, as triangles or as lines."""

from dataclasses import dataclass, field
from importlib import import_module
from pathlib import Path

import numpy as np

from gearcad import limits
from gearcad.errors import GearError
from gearcad.inputs.files import read_bytes
from gearcad.numerics import Array

_READERS = {
    ".step": ("step", limits.MAX_FILE_BYTES),
    ".stp": ("step", limits.MAX_FILE_BYTES),
    ".stl": ("stl", limits.MAX_MESH_BYTES),
    ".3mf": ("three_mf", limits.MAX_MESH_BYTES),
    ".dxf": ("dxf", limits.MAX_FILE_BYTES),
}
_SMALLER = "Export the gear alone and more coarsely"
_FARTHEST = 1e12  # of a coordinate


class TooLarge(Exception):
    """Its message says what there is too much of."""


@dataclass(frozen=True, eq=False)
class Contents:
    """In the file's own numbers. `unit` is the length in mm that the file declares for one of them."""

    unit: float | None
    triangles: Array = field(default_factory=lambda: np.empty((0, 3, 3)))
    lines: list[Array] = field(default_factory=list)  # of complex points


def check_count(count: int, what: str = "triangles") -> None:
    if count > limits.MAX_READ_TRIANGLES:
        raise TooLarge(f"{limits.MAX_READ_TRIANGLES:,} {what}")


def has_shapes(path: Path) -> bool:
    return path.suffix.lower() in _READERS


def contents_of(path: Path) -> Contents:
    if not has_shapes(path):
        raise GearError(f"{path} is not a STEP, STL, 3MF or DXF file, by its suffix. Export the gear as one of those.")
    name, limit = _READERS[path.suffix.lower()]
    data = read_bytes(path, limit, _SMALLER)
    try:
        if not data.strip():
            raise ValueError("it is empty")
        contents = import_module(f"{__package__}.{name}").read(data)
        if not all((np.abs(each) < _FARTHEST).all() for each in (contents.triangles, *contents.lines)):
            raise ValueError("some of its coordinates are not numbers")
    except GearError:
        raise
    except TooLarge as error:
        raise GearError(f"{path} is over the limit of {error}. {_SMALLER}.") from None
    except Exception as error:  # each format's parser has its own ways to fail on a damaged file
        cause = str(error)[:200].strip().rstrip(".") or "it ends too soon"
        raise GearError(f"{path} is damaged: {cause}. Download or export it again.") from None
    if not len(contents.triangles) and not contents.lines:
        raise GearError(f"{path} holds no surfaces or outlines. Export it again, with the gear selected.")
    return contents
