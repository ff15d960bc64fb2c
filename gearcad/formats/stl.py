"""Binary STL. Written directly, since importing a mesh library would take longer than making the gear."""

import hashlib
import json
import re
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from gearcad import limits
from gearcad.formats.assembled import assembled, bodies
from gearcad.formats.document import Document
from gearcad.formats.foreign.stl import FACET, HEADER, triangles_of
from gearcad.formats.single_precision import stored_vertices
from gearcad.numerics import Array

_MARK = re.compile(rb"gearcad .*, spec ([0-9a-f]{16})")
_BLOCK = 200_000  # triangles at a time, so that a large mesh takes little more memory than its file
_AREA = 0.04  # share by which the area of the coarsest mesh may differ from that of a fine one


def write(document: Document) -> bytes:
    part = bodies(document)[0].part
    # One row for each coordinate, which is several times faster to work on than one for each triangle.
    vertices = np.ascontiguousarray(stored_vertices(part, "STL").T)
    header = f"gearcad {part.kind}, in mm, spec {_mark(part.record['spec'])}".encode().ljust(HEADER)
    pieces = [header, len(part.mesh.triangles).to_bytes(4, "little")]
    for triangles in _blocks(part.mesh.triangles):
        a, b, c = (np.take(vertices, corner, axis=1) for corner in triangles.T)
        normals = np.cross(b - a, c - a, axis=0)
        normals /= np.sqrt((normals * normals).sum(axis=0)) + np.finfo(np.float32).tiny
        facets = np.zeros(len(triangles), FACET)
        facets["numbers"] = np.concatenate([normals, a, b, c]).T
        pieces.append(facets.tobytes())
    return b"".join(pieces)


def is_ours(data: bytes) -> bool:
    return data.startswith(b"gearcad ")


def fits(data: bytes, document: Document) -> bool:
    """By the mark in its header, and by its volume and area, which stay when another program moves it."""
    part = assembled(document) if document.is_set else document.parts[0]
    if (marked := _MARK.match(data[:HEADER])) and marked[1].decode() != _mark(part.record["spec"]):
        return False
    volume, area = sum(map(_volume_and_area, _blocks(triangles_of(data))), np.zeros(2))
    own = sum((_volume_and_area(part.mesh.vertices[block]) for block in _blocks(part.mesh.triangles)), np.zeros(2))
    error = limits.COARSEST_MESH * part.geometry.module
    return bool(abs(volume - own[0]) <= error * own[1] and abs(area - own[1]) <= _AREA * own[1])


def _mark(spec: Mapping[str, Any]) -> str:
    """Of the inputs that shape the gear."""
    return hashlib.sha256(json.dumps({**spec, "name": None}, sort_keys=True).encode()).hexdigest()[:16]


def _blocks(rows: Array) -> Iterator[Array]:
    return (rows[start : start + _BLOCK] for start in range(0, len(rows), _BLOCK))


def _volume_and_area(triangles: Array) -> Array:
    a, b, c = triangles.astype(float).swapaxes(0, 1)
    normals = np.cross(b - a, c - a)
    return np.array([(a * normals).sum() / 6, np.linalg.norm(normals, axis=1).sum() / 2])
