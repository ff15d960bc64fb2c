"""3MF, with components, and with objects in other parts of the package as slicers write them."""

import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from io import BytesIO

import numpy as np

from gearcad import limits
from gearcad.formats.foreign.contents import Contents, TooLarge, check_count
from gearcad.formats.markup import guarded_parser
from gearcad.numerics import Array

_UNITS = {"micron": 0.001, "millimeter": 1.0, "centimeter": 10.0, "inch": 25.4, "foot": 304.8, "meter": 1000.0}
_UNMOVED = "1 0 0 0 1 0 0 0 1 0 0 0"
_UNPACKED = 3 * limits.MAX_MESH_BYTES
_MOST_USES = 20_000

_Key = tuple[str, str]  # an object's part of the package, and its id


@dataclass
class _Object:
    vertices: list[str] = field(default_factory=list)
    triangles: list[str] = field(default_factory=list)
    uses: list[tuple[_Key, str]] = field(default_factory=list)  # other objects, each with its transform


def read(data: bytes) -> Contents:
    if not zipfile.is_zipfile(BytesIO(data)):
        raise ValueError("it is cut short, or is no 3MF file")
    objects: dict[_Key, _Object] = {}
    with zipfile.ZipFile(BytesIO(data)) as archive:
        parts = [each for each in archive.infolist() if each.filename.lower().endswith(".model")]
        if sum(each.file_size for each in parts) > _UNPACKED:
            raise TooLarge(f"{_UNPACKED // 10**6} MB when unpacked")
        builds = [_parse(archive, part, objects) for part in parts]
    if not builds:
        raise ValueError("it has no model")
    build, unit = max(builds, key=lambda each: len(each[0].uses))
    placed, count = [np.empty((0, 3, 3))], 0
    for index, (used, matrix) in enumerate(_placed(build, np.eye(4), objects, 0)):
        check_count(count := count + len(used.triangles) // 3)
        if index > _MOST_USES:
            raise TooLarge(f"{_MOST_USES:,} objects")
        vertices = np.array(used.vertices, float).reshape(-1, 3) @ matrix[:3, :3] + matrix[3, :3]
        triangles = np.array(used.triangles, int).reshape(-1, 3)
        if ((triangles < 0) | (triangles >= len(vertices))).any():
            raise ValueError("a triangle names a vertex that it lacks")
        placed.append(vertices[triangles])
    return Contents(unit, np.concatenate(placed))


def _parse(archive: zipfile.ZipFile, part: zipfile.ZipInfo, objects: dict[_Key, _Object]) -> tuple[_Object, float]:
    """Gathers the part's objects, and returns its build and its unit."""
    if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ValueError("its model is packed by a method that 3MF does not allow")
    build = current = _Object()
    unit = "millimeter"

    def start(tag: str, held: dict[str, str]) -> None:
        nonlocal current, unit
        tag = tag.rpartition(" ")[2]
        if tag == "triangle":
            current.triangles += held["v1"], held["v2"], held["v3"]
        elif tag == "vertex":
            current.vertices += held["x"], held["y"], held["z"]
        elif tag == "object":
            current = objects[part.filename.lower(), held["id"]] = _Object()
        elif tag in ("component", "item"):
            path = next((value for name, value in held.items() if name.endswith(" path")), part.filename)
            key = path.lstrip("/").lower(), held["objectid"]
            (build if tag == "item" else current).uses.append((key, held.get("transform", _UNMOVED)))
        elif tag == "model":
            unit = held.get("unit", unit)

    parser = guarded_parser()
    parser.StartElementHandler = start
    try:
        parser.Parse(archive.read(part), True)
    except KeyError as error:
        raise ValueError(f"an element lacks its {error}") from None
    if unit not in _UNITS:
        raise ValueError("its unit is none that 3MF has")
    return build, _UNITS[unit]


def _placed(whole: _Object, matrix: Array, objects: dict[_Key, _Object], depth: int) -> Iterator[tuple[_Object, Array]]:
    """Every use of an object, with a matrix for row vectors."""
    if depth > limits.MAX_NESTING:
        raise ValueError("its components contain each other")
    yield whole, matrix
    for key, transform in whole.uses:
        if key not in objects:
            raise ValueError("it uses an object that it lacks")
        own = np.column_stack([np.array(transform.split(), float).reshape(4, 3), [0, 0, 0, 1]])
        yield from _placed(objects[key], own @ matrix, objects, depth + 1)
