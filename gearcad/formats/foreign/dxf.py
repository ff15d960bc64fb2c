"""The 3D faces of a DXF drawing, or else its curves, with its blocks opened. Text and hidden layers are passed over."""

import logging
from collections.abc import Iterable, Iterator
from io import BytesIO
from itertools import pairwise
from typing import Any

import numpy as np
from ezdxf import path, recover, units
from ezdxf.document import Drawing
from ezdxf.enums import InsertUnits
from ezdxf.lldxf.const import DXFError
from ezdxf.lldxf.tagger import binary_tags_loader

from gearcad import limits
from gearcad.formats.foreign.contents import Contents, TooLarge, check_count
from gearcad.inputs.files import decode
from gearcad.numerics import Array

_CURVES = ("LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE", "POLYLINE")
_SAG = 2e-4  # of a chord from its curve, as a share of that curve's size
_MOST_ENTITIES = 200_000


def read(data: bytes) -> Contents:
    drawing, lines, count = _drawing(data), [], 0
    triangles: list[Any] = []
    unseen = {layer.dxf.name.lower() for layer in drawing.layers if layer.is_off() or layer.is_frozen()}
    for index, entity in enumerate(_opened(drawing.modelspace(), 0)):
        if index > _MOST_ENTITIES:
            raise TooLarge(f"{_MOST_ENTITIES:,} entities")
        if entity.dxftype() == "3DFACE":
            first, *others = entity.wcs_vertices()
            triangles += [(first, *pair) for pair in pairwise(others)]
        elif (
            entity.dxftype() in _CURVES
            and entity.dxf.layer.lower() not in unseen
            and len(points := _flattened(entity)) > 1
        ):
            check_count(count := count + len(points), "points")
            lines.append(points)
    try:
        unit = float(units.conversion_factor(InsertUnits(drawing.units), InsertUnits.Millimeters))
    except (TypeError, ValueError, IndexError):  # none is declared
        unit = None
    return Contents(unit, np.array(triangles, float)) if triangles else Contents(unit, lines=lines)


def _drawing(data: bytes) -> Drawing:
    if data.startswith(b"AutoCAD Binary DXF"):
        return Drawing.load(binary_tags_loader(data))
    text = "\n".join(line.strip() for line in decode(data, fallback="latin-1").strip().rstrip("\x1a").split("\n"))
    if not text.rstrip().upper().endswith("EOF"):
        raise ValueError("it is cut short, or is no DXF file")
    log = logging.getLogger("ezdxf")  # which would report each thing that it mends
    level = log.level
    try:
        log.setLevel(logging.CRITICAL)
        drawing = recover.read(BytesIO(f"{text}\n".encode()))[0]
    except DXFError as error:
        raise ValueError(str(error)) from None
    finally:
        log.setLevel(level)
    if "$INSUNITS" not in text:  # the library then supplies metres
        drawing.header["$INSUNITS"] = 0
    return drawing


def _opened(entities: Iterable[Any], depth: int) -> Iterator[Any]:
    if depth > limits.MAX_NESTING:
        raise ValueError("its blocks contain each other")
    for entity in entities:
        yield entity
        if entity.dxftype() == "INSERT":
            yield from _opened(entity.multi_insert() if entity.mcount > 1 else entity.virtual_entities(), depth + 1)


def _flattened(entity: Any) -> Array:
    if entity.dxftype() == "POLYLINE" and (entity.is_poly_face_mesh or entity.is_polygon_mesh):
        return np.empty(0)
    curve = path.make_path(entity, segments=8)
    size = curve.bbox().size.magnitude if len(curve) else 0.0
    return np.array([complex(point.x, point.y) for point in curve.flattening(_SAG * size, 8)] if size else [])
