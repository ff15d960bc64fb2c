"""DXF R2010 in mm: closed polylines and circles to cut, with the record in an XRECORD."""

import re
from io import StringIO

import ezdxf
import numpy as np
from ezdxf.document import Drawing
from ezdxf.entities.dxfobj import XRecord
from ezdxf.lldxf.tagger import binary_tags_loader

from gearcad.formats import outline
from gearcad.formats.document import Document
from gearcad.formats.json_record import compact
from gearcad.inputs.files import decode
from gearcad.shape import contours

_RECORD = "GEARCAD_RECORD"
_TEXT_CODE, _TEXT_LENGTH = 1, 250
_MILLIMETRES = 4
_WHITE, _RED, _BLUE = 7, 1, 5
# What ezdxf takes from the clock or from chance, and what stands in its place.
_STAMPS = (
    (r"(\$TDU?(?:CREATE|UPDATE)\n +40\n).*", r"\g<1>2440587.5"),
    (r"(\$(?:FINGERPRINT|VERSION)GUID\n +2\n).*", r"\g<1>{00000000-0000-0000-0000-000000000000}"),
    (r"( @ )\d{4}-\d\d-\d\dT.*", r"\g<1>1970-01-01T00:00:00+00:00"),
)


def write(document: Document) -> bytes:
    paths, (diameters, lines) = outline.cut_paths(document), outline.references(document)
    drawing = ezdxf.new("R2010", units=_MILLIMETRES)
    drawing.header.custom_vars.append("kerf", f"{document.kerf:g}")
    drawing.layers.add("OUTLINE", color=_WHITE)
    drawing.layers.add("HOLES", color=_RED)
    if document.reference:
        drawing.layers.add("REFERENCE", color=_BLUE, plot=False)
    space = drawing.modelspace()
    for index, path in enumerate(paths):
        layer = {"layer": "HOLES" if index else "OUTLINE"}
        if contours.is_circle(path):
            space.add_circle(path[:, :2].mean(axis=0), float(np.linalg.norm(path[0] - path[1])) / 2, layer)
        else:
            # Rows of (x, y, start width, end width, bulge), set at once: adding them one by one takes quadratic time.
            rows = np.insert(path.round(9) + 0.0, [2, 2], 0.0, axis=1)
            space.add_lwpolyline([], close=True, dxfattribs=layer).lwpoints.extend(rows.tolist())
    for diameter in diameters:
        space.add_circle((0, 0), diameter / 2, {"layer": "REFERENCE"})
    for length, height in lines:
        space.add_line((0, height), (length, height), {"layer": "REFERENCE"})
    low, high = outline.bounds(paths, document.parts[0])
    space.reset_extents((*low, 0), (*high, 0))
    drawing.set_modelspace_vport(1.1 * float(max(high - low)), (low + high) / 2)

    # DXF readers give a meaning to carets and backslashes, and trim spaces; JSON can spell all three otherwise.
    text = re.sub(r"\\\\|[ ^]", lambda match: f"\\u{ord(match[0][0]):04x}", compact(document.record))
    pieces = [(_TEXT_CODE, text[start : start + _TEXT_LENGTH]) for start in range(0, len(text), _TEXT_LENGTH)]
    drawing.rootdict.add_xrecord(_RECORD).reset(pieces)
    # Left to itself, ezdxf lists these in the order of a set.
    for name in sorted(drawing.entitydb.dxf_types_in_use()):
        drawing.classes.add_class(name)
    stream = StringIO()
    drawing.write(stream)
    text = stream.getvalue()
    for pattern, fixed in _STAMPS:
        text = re.sub(pattern, fixed, text)
    return text.encode()


def read(data: bytes) -> str | None:
    if data.startswith(b"AutoCAD Binary DXF"):
        drawing = Drawing.load(binary_tags_loader(data))
    else:
        # Before R2007 the text is in a code page. The record is ASCII, so one that takes every byte serves for all.
        drawing = ezdxf.read(StringIO(decode(data, fallback="latin-1")))
    held = drawing.rootdict.get(_RECORD)
    return "".join(tag.value for tag in held.tags if tag.code == _TEXT_CODE) if isinstance(held, XRecord) else None
