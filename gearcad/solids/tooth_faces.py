"""The faces of the teeth: one tooth's geometry is made once, and turned copies are joined by shared edges."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from gearcad.numerics import Array, transform
from gearcad.shape.model import Strip, Teeth
from gearcad.solids import occ
from gearcad.solids.fitting import Basis, Fitted
from gearcad.solids.revolved import Cone, Throat, angles_of, corner_of

_FLAT = 1e-4  # share of the accuracy by which four corners may miss a plane and still be given one


@dataclass(frozen=True)
class Border:
    """One side of a strip: a kernel curve on the parameters 0 to `length`, and its exact points."""

    curve: Any
    length: float
    space: Basis | None  # None for an arc about the axis
    points: Array  # at the space's samples
    order: Array  # sorts the points along the curve

    def moved(self, points: Array) -> "Border":
        return Border(self.curve, self.length, self.space, points, self.order)

    def pcurve(self, on: Cone | Throat, origin: float, near: float) -> tuple[Any, float]:
        """The border in the parameters of a turned surface whose U starts at `origin`, and the angle at its end."""
        angles = np.empty(len(self.points))
        angles[self.order] = angles_of(self.points[self.order], near)
        slants = on.slant(np.hypot(self.points[:, 0], self.points[:, 1]), self.points[:, 2])
        first, last = self.order[[0, -1]]
        if self.space is None:
            pcurve = occ.pline(angles[first] - origin, slants[first], 1, 0)
        elif self.space.degree == 1:
            step = angles[last] - angles[first], slants[last] - slants[first]
            pcurve = occ.pline_over(angles[first] - origin, slants[first], *step, self.length)
        else:
            pcurve = occ.spline_pcurve(self.space, self.space.through(np.column_stack([angles - origin, slants])))
        return pcurve, float(angles[last])


def _border(space: Basis, points: Array, arc: bool = False) -> Border:
    order = np.argsort(space.samples)
    start, end = points[order[0]], points[order[-1]]
    if arc:
        angles = angles_of(points[order], 0.0)
        return Border(occ.circle(*corner_of(start), angles[0]), angles[-1] - angles[0], None, points, order)
    length = float(np.linalg.norm(end - start))
    if space.degree == 1 and length > 0:
        return Border(occ.line(start, end), length, space, points, order)
    return Border(occ.spline_curve(space, space.through(points)), 1.0, space, points, order)


class Template:
    """A strip's surface, and its four borders in that surface's parameters: bottom, right, top, left."""

    def __init__(self, strip: Strip, fitted: Fitted, accuracy: float) -> None:
        u, v, points = fitted.u, fitted.v, fitted.points
        turned = self.turned = strip.turned is not None
        self.bottom, self.top = (_border(u, points[:, j], turned) for j in (0, v.count - 1))
        self.left, self.right = (_border(v, points[i]) for i in (0, u.count - 1))
        self.reverse = False
        self.pcurves: list[Any] | None = None
        if strip.turned is not None:
            ends = corner_of(points[0, 0]), corner_of(points[0, v.count - 1])
            self._turn(Cone(*ends) if strip.turned == "cone" else Throat(strip.turned), ends)
        elif (normal := _plane_normal(fitted, accuracy)) is not None:
            self.surface = occ.plane(points[0, 0], normal)
        else:
            # Straight teeth too: the kernel draws an extrusion faster, but gets its volume wrong in the fifth digit.
            self.surface = occ.spline_surface(u, v, fitted.net)
            sides = ((0, 0, 1, 0), (1, 0, 0, 1), (0, 1, 1, 0), (0, 0, 0, 1))
            borders = (self.bottom, self.right, self.top, self.left)
            self.pcurves = [occ.pline_over(*side, b.length) for side, b in zip(sides, borders, strict=True)]

    def _turn(self, on: Cone | Throat, ends: tuple[tuple[float, float], ...]) -> None:
        rail = angles_of(self.left.points[self.left.order], 0.0)
        origin = rail.min() - 0.01
        self.surface = on.surface(origin)
        self.reverse = bool(on.slant(*ends[1]) < on.slant(*ends[0]))
        if not on.flat:
            bottom, across = self.bottom.pcurve(on, origin, rail[0])
            sides = ((self.right, across), (self.top, rail[-1]), (self.left, rail[0]))
            self.pcurves = [bottom, *(border.pcurve(on, origin, near)[0] for border, near in sides)]


def _plane_normal(fitted: Fitted, accuracy: float) -> Array | None:
    if fitted.u.degree > 1 or fitted.v.degree > 1:
        return None
    (a, b), (c, d) = fitted.net
    normal = np.cross(d - a, b - c)
    normal /= np.linalg.norm(normal)
    return normal if abs(normal @ (b - a)) < _FLAT * accuracy else None


@dataclass(frozen=True, eq=False)
class Rim:
    """The outline at one end of the teeth: for each edge in order, its border and where that was moved to."""

    edges: list[tuple[Any, Border, Array]]
    vertex: Any  # at the start of the first edge

    @property
    def start(self) -> Array:
        _, border, placement = self.edges[0]
        return transform(placement, border.points[0])


def tooth_faces(
    teeth: Teeth, fits: list[list[Fitted | None]], accuracy: float, sliver: float, inside_out: bool
) -> tuple[list[Any], Rim, Rim]:
    """All faces of the teeth, and their lower and upper rims."""
    templates = [
        [
            Template(strip, fitted, accuracy) if strip and fitted else None
            for strip, fitted in zip(band.strips, row, strict=True)
        ]
        for band, row in zip(teeth.bands, fits, strict=True)
    ]
    tolerance = _tolerance(fits, accuracy)
    rows, open_columns = teeth.rows(), teeth.open_columns(sliver)
    faces: list[Any] = []
    lines: list[_Line] = []
    for row, (index, copy) in enumerate(rows):
        placements = [teeth.placement(tooth, teeth.bands[index], copy) for tooth in range(teeth.count)]
        motions = [occ.motion(placement) for placement in placements]
        for boundary in (row, row + 1)[len(lines) - row :]:
            borders = [
                (t and is_open and (t.bottom if boundary == row else t.top)) or None
                for t, is_open in zip(templates[index], open_columns[boundary], strict=True)
            ]
            lines.append(_Line(teeth, borders, placements, motions, tolerance))
        faces += _row(teeth, templates[index], lines[-2], lines[-1], motions, tolerance, inside_out)
    return faces, lines[0].rim, lines[-1].rim


def _tolerance(fits: list[list[Fitted | None]], accuracy: float) -> float:
    """What edges and vertices must allow for: the fit of the borders, and the slivers that were left out."""
    worst = 0.0
    for row in fits:
        live = [fitted for fitted in row if fitted]
        for fitted, following in pairwise(live):
            gap = np.linalg.norm(fitted.points[fitted.u.count - 1] - following.points[0], axis=1).max()
            worst = max(worst, gap if gap < accuracy else 0.0)
    return max(worst * 1.5 + accuracy / 2, occ.CONFUSION)


class _Line:
    """The vertices and edges round the part on one boundary between rows."""

    def __init__(
        self, teeth: Teeth, borders: list[Border | None], placements: list[Array], motions: list[Any], tolerance: float
    ) -> None:
        live = [
            (slot, border, tooth) for slot, (column, tooth) in enumerate(teeth.slots) if (border := borders[column])
        ]
        matrices = np.array(placements)[[tooth for _, _, tooth in live]]
        starts = np.array([border.points[0] for _, border, _ in live])
        points = np.einsum("nij,nj->ni", matrices[:, :3, :3], starts) + matrices[:, :3, 3]
        vertices = [occ.vertex(point, tolerance) for point in points.tolist()]
        vertices.append(vertices[0])
        self.edges = {
            slot: occ.edge(
                border.curve.Transformed(motions[tooth]), border.length, vertices[i], vertices[i + 1], tolerance
            )
            for i, (slot, border, tooth) in enumerate(live)
        }
        # A slot with no edge here has shrunk into the vertex that starts the next edge.
        following = np.searchsorted([slot for slot, _, _ in live], np.arange(len(teeth.slots)))
        self.vertices = [vertices[i] for i in following.tolist()]
        self.rim = Rim([(self.edges[slot], border, placements[tooth]) for slot, border, tooth in live], vertices[0])


def _row(
    teeth: Teeth,
    templates: list[Template | None],
    below: _Line,
    above: _Line,
    motions: list[Any],
    tolerance: float,
    inside_out: bool,
) -> list[Any]:
    live = [(slot, t, motions[tooth]) for slot, (column, tooth) in enumerate(teeth.slots) if (t := templates[column])]
    rails = [
        occ.edge(t.left.curve.Transformed(moved), t.left.length, below.vertices[slot], above.vertices[slot], tolerance)
        for slot, t, moved in live
    ]
    rails.append(rails[0])
    faces = []
    for i, (slot, template, moved) in enumerate(live):
        surface = template.surface.Transformed(moved)
        sides = [below.edges.get(slot), rails[i + 1], above.edges.get(slot), rails[i]]
        for index, pcurve in enumerate(template.pcurves or ()):
            if sides[index] is not None:
                occ.lay(sides[index], surface, pcurve)
            elif not template.turned:
                pole = (above if index else below).vertices[slot]
                sides[index] = occ.edge(None, 1.0, pole, pole, tolerance)
                occ.lay(sides[index], surface, occ.pline(0, index // 2, 1, 0), length=1.0)
        loop = [(side, (index < 2) != template.reverse) for index, side in enumerate(sides) if side is not None]
        faces.append(occ.face(surface, [loop[::-1] if template.reverse else loop], template.reverse != inside_out))
    return faces
