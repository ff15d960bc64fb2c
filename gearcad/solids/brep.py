"""Shape to CadQuery solid, assembled face by face. Only what a lathe could not make is cut by a boolean."""

from dataclasses import dataclass
from math import atan2, pi
from typing import Any

import cadquery as cq
import numpy as np

from gearcad import limits
from gearcad.errors import GearError
from gearcad.numerics import Array, cylindrical, transform
from gearcad.shape import contours
from gearcad.shape.model import Corner, Prism, Shape, Teeth
from gearcad.solids import occ
from gearcad.solids.fitting import fit
from gearcad.solids.revolved import Cone, corner_of
from gearcad.solids.tooth_faces import Rim, tooth_faces
from gearcad.solids.validity import is_valid


def build_solid(shape: Shape) -> cq.Solid:
    faces: list[Any] = []
    stops: list[tuple[Rim | Corner, Rim | Corner]] = []
    for element in shape.loop:
        if isinstance(element, Teeth):
            fits = fit(element, shape.accuracy)
            made, lower, upper = tooth_faces(
                element, fits, shape.accuracy, limits.SLIVER * shape.module, shape.inside_out
            )
            faces += made
            stops.append((lower, upper))
        else:
            stops.append((element, element))
    faces += _body_faces(stops, shape)
    solid = cq.Solid(occ.solid(faces))
    return _cut(solid, shape.cuts) if shape.cuts else solid


def checked_solid(shape: Shape) -> cq.Solid:
    solid = build_solid(shape)
    if not is_valid(solid):
        raise GearError(
            "The CAD kernel finds this solid invalid. "
            "Change a size slightly, or export a mesh format, and please report the inputs."
        )
    return solid


def contour_wire(contour: Array, height: float = 0.0) -> cq.Wire:
    """A contour of (x, y, bulge) as true lines and arcs, in the plane z = `height`."""
    corners = contour[:, 0] + 1j * contour[:, 1]

    def vector(point: complex) -> cq.Vector:
        return cq.Vector(point.real, point.imag, height)

    if contours.is_circle(contour):
        return cq.Wire.makeCircle(abs(corners[1] - corners[0]) / 2, vector(corners.mean()), cq.Vector(0, 0, 1))
    return cq.Wire.assembleEdges(
        cq.Edge.makeThreePointArc(vector(a), vector((a + b) / 2 - 0.5j * bulge * (b - a)), vector(b))
        if bulge
        else cq.Edge.makeLine(vector(a), vector(b))
        for a, b, bulge in zip(corners, np.roll(corners, -1), contour[:, 2], strict=True)
    )


def location(matrix: Array) -> cq.Location:
    return cq.Location(occ.motion(matrix))


def _cut(solid: cq.Solid, cuts: tuple[Prism, ...]) -> cq.Solid:
    tools = [
        cq.Solid.extrudeLinear(contour_wire(cut.contour, cut.start), [], cq.Vector(0, 0, cut.end - cut.start)).moved(
            location(cut.frame)
        )
        for cut in cuts
    ]
    result = solid.cut(*tools).Solids()
    if len(result) != 1 or set(result[0].Faces()) == set(solid.Faces()):
        raise GearError(
            "The CAD kernel failed to cut the holes, keyway or ends of this part. "
            "Change one of their sizes slightly, or export a mesh format."
        )
    return result[0]


@dataclass(frozen=True)
class _Ring:
    """A closed outline about the axis: a rim of the teeth, a circle, or (with no edges) a point on the axis."""

    corner: Corner
    angle: float
    vertex: Any
    edges: list[Any]
    rim: Rim | None = None


def _body_faces(stops: list[tuple[Rim | Corner, Rim | Corner]], shape: Shape) -> list[Any]:
    pairs = [(stops[i][1], stops[(i + 1) % len(stops)][0]) for i in range(len(stops))]
    cones = [Cone(*(corner_of(end.start) if isinstance(end, Rim) else end for end in pair)) for pair in pairs]

    # A cone's seam is straight, so the circles joined by cones all start at the angle of the rim among them.
    angles = [0.0] * len(stops)
    for i, (start, _) in enumerate(pairs):
        if not cones[i].flat:
            angles[(i + 1) % len(stops)] = _angle(start) if isinstance(start, Rim) else angles[i]
    for i, (_, end) in reversed(list(enumerate(pairs))):
        if not cones[i].flat:
            angles[i] = _angle(end) if isinstance(end, Rim) else angles[(i + 1) % len(stops)]

    tolerance = shape.accuracy / 2
    rings = [
        [_ring(end, angle, tolerance) for end in dict.fromkeys(stop)] for stop, angle in zip(stops, angles, strict=True)
    ]
    ends = [(rings[i][-1], rings[(i + 1) % len(stops)][0]) for i in range(len(stops))]
    return [
        _joining_face(start, end, cone, shape.inside_out, tolerance)
        for (start, end), cone in zip(ends, cones, strict=True)
        if start.edges or end.edges
    ]


def _angle(rim: Rim) -> float:
    return atan2(rim.start[1], rim.start[0])


def _ring(end: Rim | Corner, angle: float, tolerance: float) -> _Ring:
    if isinstance(end, Rim):
        return _Ring(corner_of(end.start), _angle(end), end.vertex, [edge for edge, _, _ in end.edges], end)
    if end[0] == 0:
        return _Ring(end, angle, None, [])
    vertex = occ.vertex(cylindrical(end[0], angle, end[1]), tolerance)
    return _Ring(end, angle, vertex, [occ.edge(occ.circle(*end, angle), 2 * pi, vertex, vertex, occ.CONFUSION)])


def _joining_face(start: _Ring, end: _Ring, cone: Cone, inside_out: bool, tolerance: float) -> Any:
    # On a plane the loop's direction is inward or outward. A rack's rim may start on the axis, so ask the edges.
    if cone.flat and not (start.edges and end.edges):
        reverse = not start.edges
        ring = end if reverse else start
        return occ.face(cone.surface(0.0), [_loop(ring, forward=not inside_out)], reverse)
    reverse = bool(cone.slant(*end.corner) < cone.slant(*start.corner))
    low, high = (end, start) if reverse else (start, end)
    surface = cone.surface(low.angle)
    if cone.flat:
        return occ.face(surface, [_loop(low, True), _loop(high, False)], reverse != inside_out)

    points = [cylindrical(ring.corner[0], low.angle, ring.corner[1]) for ring in (low, high)]
    seam = occ.edge(occ.line(*points), float(np.linalg.norm(points[1] - points[0])), low.vertex, high.vertex, tolerance)
    foot = cone.slant(*low.corner)
    occ.lay(seam, surface, occ.pline(2 * pi, foot, 0, 1), occ.pline(0, foot, 0, 1))
    for ring in (low, high):
        _lay_ring(ring, cone, surface, low.angle)
    loop = [*_loop(low, True), (seam, True), *_loop(high, False), (seam, False)]
    return occ.face(surface, [loop], reverse != inside_out)


def _loop(ring: _Ring, forward: bool) -> list[tuple[Any, bool]]:
    return [(edge, forward) for edge in (ring.edges if forward else reversed(ring.edges))]


def _lay_ring(ring: _Ring, cone: Cone, surface: Any, origin: float) -> None:
    if ring.rim is None:
        occ.lay(ring.edges[0], surface, occ.pline(0, cone.slant(*ring.corner), 1, 0))
        return
    reached = origin
    for edge, border, placement in ring.rim.edges:
        pcurve, reached = border.moved(transform(placement, border.points)).pcurve(cone, origin, reached)
        occ.lay(edge, surface, pcurve)
