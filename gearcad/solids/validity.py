"""Whether a solid is valid, in time that grows only in proportion to its size."""

from collections import Counter
from math import ceil, pi
from typing import Any

import cadquery as cq
import numpy as np
from manifold3d import CrossSection
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve2d
from OCP.BRepTools import BRepTools_WireExplorer
from OCP.GeomAbs import GeomAbs_Circle, GeomAbs_Line
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FORWARD
from OCP.TopExp import TopExp_Explorer
from OCP.TopTools import TopTools_IndexedMapOfShape

from gearcad.numerics import Array

_MANY_FACES = 1500
_MANY_EDGES = 500
_CHORDS = 6  # of a flank or a fillet
_ARC_STEP = pi / 1000  # keeps the chords of the largest rim nearer to it than the thinnest wall is thick


def is_valid(solid: cq.Solid) -> bool:
    """The kernel's own check, whose time grows with the square of a face's edges.

    So a large solid is checked face by face, and its end faces as plane figures.
    """
    faces = solid.Faces()
    if len(faces) < _MANY_FACES:
        return solid.isValid()
    edges, balance = TopTools_IndexedMapOfShape(), Counter[int]()
    for face in faces:
        explorer, count = TopExp_Explorer(face.wrapped, TopAbs_EDGE), 0
        while explorer.More():
            edge, count = explorer.Current(), count + 1
            if not BRep_Tool.Degenerated_s(cq.Edge(edge).wrapped):
                balance[edges.Add(edge)] += 1 if edge.Orientation() == TopAbs_FORWARD else -1
            explorer.Next()
        if not (face.isValid() if count < _MANY_EDGES else _is_one_region(face, count)):
            return False
    # In a closed shell that faces one way, each edge is run once in each direction.
    return not any(balance.values())


def _is_one_region(face: cq.Face, edges: int) -> bool:
    """Whether, in the surface's parameters, its wires are an outline with holes inside it, and none crosses any."""
    forward = cq.Face(face.wrapped.Oriented(TopAbs_FORWARD))
    wires = [_chords(wire.wrapped, forward.wrapped) for wire in forward.Wires()]
    if sum(map(len, wires)) != edges:  # a wire breaks off
        return False
    loops = [np.concatenate(wire) for wire in wires]
    inside, inside_out = CrossSection(loops), CrossSection([loop[::-1] for loop in loops])
    return inside.num_contour() == len(loops) and len(inside.decompose()) == 1 and inside_out.is_empty()


def _chords(wire: Any, face: Any) -> list[Array]:
    """For each edge in order, points from its start up to its end."""
    explorer, pieces = BRepTools_WireExplorer(wire, face), []
    while explorer.More():
        edge = explorer.Current()
        curve = BRepAdaptor_Curve2d(edge, face)
        start, end = curve.FirstParameter(), curve.LastParameter()
        count = {GeomAbs_Line: 1, GeomAbs_Circle: ceil((end - start) / _ARC_STEP)}.get(curve.GetType(), _CHORDS)
        if edge.Orientation() != TopAbs_FORWARD:
            start, end = end, start
        pieces.append(np.array([curve.Value(start + (end - start) * step / count).Coord() for step in range(count)]))
        explorer.Next()
    return pieces
