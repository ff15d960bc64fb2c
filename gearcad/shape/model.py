"""The description from which both the solid and the mesh are built."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from math import pi
from typing import Any, Literal

import numpy as np

from gearcad.numerics import Array, turn

Patch = Callable[[Array, Array], Array]
"""(u, v), each a row of numbers from 0 to 1, to points (len(u), len(v), 3). u runs round the part, v up its face."""

Corner = tuple[float, float]
"""(radius, z) of a circle about the axis; on the axis itself the radius is 0."""


_ALONG = np.linspace(0.0, 1.0, 33)


@dataclass(frozen=True)
class Torus:
    major_radius: float
    minor_radius: float
    height: float


@dataclass(frozen=True)
class Strip:
    """One face of a tooth. A tip or root land is `turned`: it lies on a cone (or cylinder), or on a torus."""

    patch: Patch
    turned: Literal["cone"] | Torus | None = None


@dataclass(frozen=True)
class Band:
    """A stretch of the face width in which no strip begins or ends. A column that has no strip here holds None.

    A band that is a pure screw motion has a `twist` and a `rise`. A long helix stacks `copies` of it.
    """

    strips: tuple[Strip | None, ...]
    copies: int = 1
    twist: float = 0.0
    rise: float = 0.0


@dataclass(frozen=True)
class Teeth:
    """Bands from the bottom up, all with the same columns. `slots` lists (column, tooth) once round the outline."""

    bands: tuple[Band, ...]
    slots: tuple[tuple[int, int], ...]
    count: int
    linear_pitch: float | None = None  # teeth repeat along +X by this much, instead of about +Z
    threaded: bool = False  # a worm: its twisted bands are meshed along their helices
    on_cones: bool = False  # a bevel gear: its teeth end on cones, not on planes
    # The last grids of `sampling`, so that counting a mesh's triangles and making it share the work.
    sampled: dict[tuple[float, int], Any] = field(default_factory=dict, init=False, compare=False, repr=False)

    @classmethod
    def around(cls, bands: list[Band], count: int) -> "Teeth":
        columns = range(len(bands[0].strips))
        return cls(tuple(bands), tuple((column, tooth) for tooth in range(count) for column in columns), count)

    @cached_property
    def uses(self) -> Array:
        """How often each column comes round the outline."""
        return np.bincount([column for column, _ in self.slots], minlength=len(self.bands[0].strips))

    def placement(self, tooth: int, band: Band, copy: int) -> Array:
        if self.linear_pitch is not None:
            return turn(0.0, copy * band.rise, tooth * self.linear_pitch)
        return turn(2 * pi * tooth / self.count + copy * band.twist, copy * band.rise)

    def rows(self) -> list[tuple[int, int]]:
        """(band, copy) from the bottom up."""
        return [(index, copy) for index, band in enumerate(self.bands) for copy in range(band.copies)]

    def edge_line(self, of_tips: bool) -> Array:
        """The (radius, z) that the tips or the roots of round teeth sweep out, from the bottom up."""
        lines = []
        for band in self.bands:
            rising = [strip for strip in band.strips[: len(band.strips) // 2 - 1] if strip]
            along = np.array([0.0, 1.0]) if band.twist else _ALONG
            points = rising[-1 if of_tips else 0].patch(np.full(1, float(of_tips)), along)[0]
            points[-1, 2] += (band.copies - 1) * band.rise  # a screw motion sweeps a cylinder
            lines.append(np.column_stack([np.hypot(points[:, 0], points[:, 1]), points[:, 2]]))
        return np.concatenate(lines)

    def open_columns(self, sliver: float) -> list[list[bool]]:
        """For each boundary below, between and above the rows: which columns have an edge of some length on it."""
        present = [[strip is not None for strip in self.bands[index].strips] for index, _ in self.rows()]

        def wide(band: Band, v: float) -> list[bool]:
            ends = [strip.patch(np.array([0.0, 0.5]), np.array([v]))[:, 0] if strip else None for strip in band.strips]
            return [pair is not None and bool(np.linalg.norm(pair[1] - pair[0]) > sliver / 4) for pair in ends]

        inner = [[a and b for a, b in zip(*pair, strict=True)] for pair in pairwise(present)]
        return [wide(self.bands[0], 0.0), *inner, wide(self.bands[-1], 1.0)]


@dataclass(frozen=True)
class Prism:
    """A contour drawn from z = `start` to `end` in the frame `frame`, and cut away.

    A contour is (n, 3): x, y and the bulge of the segment that follows (tan of a quarter of its arc, as in DXF).
    """

    contour: Array
    start: float
    end: float
    frame: Array = field(default_factory=lambda: np.eye(4))


@dataclass(frozen=True)
class Shape:
    """A part. `loop` goes once round its half section: up the teeth, over the top, and back underneath.

    Neighbours in the loop are joined by a plane, cylinder or cone. `inside_out` is set where that order has the
    material on its right, as on a ring or a rack.
    """

    loop: tuple[Teeth | Corner, ...]
    module: float
    accuracy: float  # mm, promised for the solid
    cuts: tuple[Prism, ...] = ()
    inside_out: bool = False

    def half_section(self, to_tips: bool) -> Array:
        """The (radius, z) counter-clockwise round what a lathe would leave of a round part, with teeth or without."""
        points = np.concatenate([each.edge_line(to_tips) if isinstance(each, Teeth) else [each] for each in self.loop])
        return points[::-1] if self.inside_out else points
