"""The outline as a table of points in mm. Contour 0 is the outer one, and no contour repeats its first point."""

import re

import numpy as np

from gearcad import limits
from gearcad.formats.document import Document
from gearcad.formats.outline import cut_paths
from gearcad.inputs.files import decode
from gearcad.shape.contours import distances, flatten

_HEADER = "x,y,contour\n"
_PROBES = 97  # a prime, so that they do not all fall on one spot of the teeth


def write(document: Document) -> bytes:
    rows = [
        f"{x:.8f},{y:.8f},{index}\n"
        for index, path in enumerate(cut_paths(document))
        for x, y in (flatten(path, document.parts[0].tolerance).round(8) + 0.0).tolist()
    ]
    return "".join([_HEADER, *rows]).encode()


def is_ours(data: bytes) -> bool:
    return data.startswith(_HEADER.encode())


def fits(data: bytes, document: Document) -> bool:
    """By its contours, which must all lie at one distance from the gear's: half of whatever kerf they were given."""
    rows = np.array(re.findall(r"^(-?[\d.]+),(-?[\d.]+),(\d+)\s*$", decode(data), re.MULTILINE), float).reshape(-1, 3)
    (part,) = document.parts
    own = [flatten(path, part.tolerance) for path in cut_paths(document)]
    if set(rows[:, 2]) != set(range(len(own))):
        return False
    probes = rows[np.linspace(0, len(rows) - 1, _PROBES).astype(int)]
    apart = np.concatenate(
        [distances(probes[probes[:, 2] == i, :2], np.r_[each, each[:1]]) for i, each in enumerate(own)]
    )
    return bool(np.ptp(apart) <= limits.COARSEST_MESH * part.geometry.module)
