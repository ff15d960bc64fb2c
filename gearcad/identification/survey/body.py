"""Triangles that belong together, the directions in which they may be a gear, and their plane sections."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from manifold3d import CrossSection
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from gearcad.identification.survey.curves import area, chains, closed, encloses, xy
from gearcad.numerics import Array
from gearcad.precision import TINY

_GRID = 2**21 - 1  # steps across the file, within one of which corners are one vertex
_SHARD = 8  # triangles
_FLAT = 2e-3  # radians within which triangles face one way
_PARALLEL = np.cos(np.radians(3))
_ONE_WAY = 0.8  # the share of a loop that must agree on which side the material is


@dataclass(frozen=True, eq=False)
class Body:
    """`frame` holds as rows the axes of the file along which its coordinates are taken."""

    vertices: Array
    triangles: Array
    frame: Array = field(default_factory=lambda: np.eye(3))

    @cached_property
    def corners(self) -> Array:
        return self.vertices[self.triangles]

    @cached_property
    def centroids(self) -> Array:
        return (self.corners[:, 0] + self.corners[:, 1] + self.corners[:, 2]) / 3

    @cached_property
    def normals(self) -> Array:
        """As long as each triangle's area."""
        return np.cross(self.corners[:, 1] - self.corners[:, 0], self.corners[:, 2] - self.corners[:, 0]) / 2

    @cached_property
    def areas(self) -> Array:
        return np.linalg.norm(self.normals, axis=1)

    @cached_property
    def spans(self) -> tuple[Array, Array]:
        """The lowest and highest z of each triangle."""
        return extremes(self.corners[..., 2])

    def along(self, axis: Array, first: Array | None = None) -> "Body":
        """With z along that axis of the file, and x toward `first`."""
        axis = axis / np.linalg.norm(axis)
        second = np.cross(axis, np.eye(3)[np.argmin(np.abs(axis))] if first is None else first)
        second /= np.linalg.norm(second)
        frame = np.array([np.cross(second, axis), second, axis])
        return Body(self.vertices @ (self.frame @ frame.T), self.triangles, frame)

    def cut(self, height: float, among: Array | None = None) -> tuple[Array, Array]:
        """The segments (n, 2) in which triangles, or those of a mask, cross a height; and which triangles do."""
        crosses = (self.spans[0] <= height) & (height < self.spans[1])
        which = np.flatnonzero(crosses if among is None else crosses & among)
        corners, rows = self.corners[which], np.arange(len(which))
        is_above = corners[..., 2] > height
        next_above = np.roll(is_above, -1, axis=1)
        down, up = (is_above & ~next_above).argmax(axis=1), (next_above & ~is_above).argmax(axis=1)

        def crossing(lower: Array, upper: Array) -> Array:
            """From the lower end, so that the two triangles of an edge give the very same point."""
            low, high = corners[rows, lower % 3], corners[rows, upper % 3]
            return plane(low) + (height - low[:, 2]) / (high[:, 2] - low[:, 2]) * plane(high - low)

        return np.column_stack([crossing(down + 1, down), crossing(up, up + 1)]), which

    def section(self, height: float) -> list[Array]:
        """The closed curves round the material at a height. Gaps are bridged, and solids that overlap are one."""
        segments = self.cut(height)[0]
        segments = segments[segments[:, 0] != segments[:, 1]]
        if len(segments) < 3:
            return []
        loops, agreements = [], []
        for chain, _ in chains(segments, lambda one, other, gap: one // 2 != other // 2):
            points = np.column_stack([segments.ravel()[chain], segments.ravel()[chain ^ 1]]).ravel()
            loops.append(closed(points[np.append(True, np.diff(points) != 0)]))
            agreements.append(1 - 2 * np.mean(chain % 2))
        for index, (loop, agreement) in enumerate(zip(loops, agreements, strict=True)):
            if abs(agreement) < 2 * _ONE_WAY - 1:
                agreement = area(loop) * (-1) ** sum(encloses(each, loop[0]) for each in loops if each is not loop)
            loops[index] = loop if agreement > 0 else loop[::-1]
        way = 1 if max(map(area, loops), key=abs) > 0 else -1
        middle, size = segments.mean(), np.abs(segments - segments.mean()).max() / 100
        united = CrossSection([xy((loop[::way][:-1] - middle) / size) for loop in loops])
        return [closed(plane(loop)) * size + middle for loop in united.to_polygons()]

    def directions(self) -> Iterator[Array]:
        """Where an axis may point, likeliest first: square to its large flat faces, then by how its surface lies."""
        units = self.normals / (self.areas[:, None] + TINY)
        spread = self.centroids - np.average(self.centroids, axis=0, weights=self.areas)
        principal = [np.linalg.eigh((each.T * self.areas) @ each) for each in (units, spread)]
        # Of a round part's three values, that of the axis stands apart.
        odd_first = [vectors.T[np.argsort(-np.abs(values - values[1]))] for values, vectors in principal]
        flat, tried = _flat_directions(units, self.areas), list[Array]()
        across = [self.along(each @ self.frame).frame[0] @ self.frame.T for each in flat[:1]]
        for direction in (*flat, odd_first[0][0], odd_first[1][0], *across, *odd_first[0][1:]):
            if all(abs(direction @ other) < _PARALLEL for other in tried):
                tried.append(direction)
                yield direction @ self.frame

    def stretches(self, most: int = 12) -> Array:
        """Heights that part it: its ends, and its largest faces that are square to z."""
        low, high = self.spans[0].min(), self.spans[1].max()
        is_level = np.abs(self.normals[:, 2]) > _PARALLEL * self.areas
        steps = ((self.centroids[is_level, 2] - low) / (high - low + TINY) * 1000).round().astype(int)
        sizes = np.bincount(steps, self.areas[is_level], 1001)
        largest = np.argsort(-sizes)[:most]
        steps = np.union1d(largest[sizes[largest] > 0.002 * sizes.max()], [0, 1000])
        return low + (high - low) * steps[np.append(True, np.diff(steps) > 2)] / 1000


def plane(points: Array) -> Array:
    return points[..., 0] + 1j * points[..., 1]


def extremes(triples: Array) -> tuple[Array, Array]:
    a, b, c = triples.T
    return np.minimum(np.minimum(a, b), c), np.maximum(np.maximum(a, b), c)


def _flat_directions(units: Array, areas: Array, most: int = 5) -> list[Array]:
    cells = _cells(np.abs(units), 0.05)
    left, found = areas.copy(), list[Array]()
    for _ in range(2 * most):
        seed = units[np.argmax(left * (cells == np.bincount(cells, left).argmax()))]
        facing = units @ seed
        is_flat = np.abs(facing) > np.cos(_FLAT)
        if left[is_flat].sum() > 0.01 * areas.sum():
            found.append((left * is_flat * np.sign(facing)) @ units)
        left[np.abs(facing) > _PARALLEL] = 0.0
    return [each / np.linalg.norm(each) for each in sorted(found, key=np.linalg.norm, reverse=True)[:most]]


def _cells(points: Array, step: float) -> Array:
    """A number for each cell of a grid that holds any of the points."""
    whole = np.rint((points - points.min(axis=0)) / step).astype(np.int64)
    return np.unique(whole[:, 0] << 42 | whole[:, 1] << 21 | whole[:, 2], return_inverse=True)[1]


def linked(triangles: Array) -> Array:
    """A number for each triangle, which those that share vertices have in common."""
    size, edges = triangles.max() + 1, (triangles[:, :2].ravel(), triangles[:, 1:].ravel())
    graph = coo_array((np.ones(2 * len(triangles), bool), edges), shape=(size, size))
    return connected_components(graph, directed=False)[1][triangles[:, 0]]


def bodies_of(corners: Array) -> list[Body]:
    """The connected pieces of triangles (n, 3, 3), largest first, each facing outward."""
    points = corners.reshape(-1, 3)
    cells = _cells(points, np.ptp(points, axis=0).max() / _GRID + TINY)
    vertices, triangles = np.empty((cells.max() + 1, 3)), cells.reshape(-1, 3)
    vertices[cells] = points
    triangles = triangles[(triangles != np.roll(triangles, 1, axis=1)).all(axis=1)]
    if not len(triangles):
        return []
    pieces = linked(triangles)
    pieces[np.bincount(pieces)[pieces] < _SHARD] = -1  # those of a cracked surface are taken together
    order, bodies = np.argsort(pieces, kind="stable"), []
    for own in np.split(triangles[order], np.flatnonzero(np.diff(pieces[order])) + 1):
        used, renumbered = np.unique(own, return_inverse=True)
        body = Body(vertices[used], renumbered.reshape(-1, 3))
        is_inside_out = np.sum(body.normals * (body.centroids - body.vertices.mean(axis=0))) < 0 and len(own) > 3
        bodies.append(Body(body.vertices, body.triangles[:, ::-1]) if is_inside_out else body)
    return sorted((body for body in bodies if body.areas.any()), key=lambda body: -body.areas.sum())


def joined(bodies: Iterable[Body]) -> Body:
    """In the file's own frame."""
    bodies = list(bodies)
    starts = np.cumsum([0, *(len(body.vertices) for body in bodies)])
    triangles = [body.triangles + start for body, start in zip(bodies, starts, strict=False)]
    return Body(np.concatenate([body.vertices @ body.frame for body in bodies]), np.concatenate(triangles))
