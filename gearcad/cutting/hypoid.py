"""A hypoid wheel's own spaces, and the pinion that is the envelope of its teeth.

On both, a level is a height above the pitch cone, and a station is minus the distance from its apex. This wheel is of
the left hand and its pinion of the right. A space has the wheel's convex flank on its side 1, and the pinion's concave.
"""

from dataclasses import dataclass
from functools import cached_property
from math import cos, sin, sqrt

import numpy as np
from numpy.typing import ArrayLike

from gearcad.cutting.space import ON_ROUND, Envelope, Space
from gearcad.numerics import Array, solve

_NEWTON = 4  # steps, from starts that are within a few per cent
_GRAZING = 1e-12  # share of the cone distance; a point no deeper than this only touches the tool


@dataclass(frozen=True)
class PitchCones:
    """Where the two cones touch, at the mean point. Each pair of values is the pinion's and the wheel's."""

    teeth: tuple[int, int]
    angles: tuple[float, float]
    radii: tuple[float, float]
    spirals: tuple[float, float]

    @property
    def distances(self) -> tuple[float, float]:
        return self.radii[0] / sin(self.angles[0]), self.radii[1] / sin(self.angles[1])

    @property
    def skew(self) -> float:
        """Between the two cones' lines through the mean point."""
        return self.spirals[0] - self.spirals[1]

    @cached_property
    def pinion_frame(self) -> Array:
        """4×4, from the pinion to the wheel. Each has its apex at the origin, above it, and the mean point over +X."""
        one, other = self.angles
        down, normal = np.array([sin(other), 0, -cos(other)]), np.array([cos(other), 0, sin(other)])
        line = cos(self.skew) * down - [0, sin(self.skew), 0]
        frame = np.eye(4)
        frame[:3, 0], frame[:3, 2] = sin(one) * line - cos(one) * normal, -cos(one) * line - sin(one) * normal
        frame[:3, 1] = np.cross(frame[:3, 2], frame[:3, 0])
        frame[:3, 3] = self.distances[1] * down - self.distances[0] * line
        return frame


@dataclass(frozen=True)
class Trace:
    """The wheel's teeth follow a circle on its unrolled pitch cone, and go on at a steady slant past `span`."""

    cone: float
    mean: float  # cone distance
    spiral: float  # there
    radius: float  # of the circle
    span: tuple[float, float]

    @property
    def center(self) -> float:
        return sqrt(self.mean**2 + self.radius**2 - 2 * self.mean * self.radius * sin(self.spiral))

    def sine(self, distance: Array | float) -> Array:
        """Of the spiral angle."""
        return (np.square(distance) + self.radius**2 - self.center**2) / (2 * self.radius * distance)

    def at(self, distance: Array) -> tuple[Array, Array]:
        """The angle about the wheel's axis from the mean point, and the angle for each mm square to the teeth."""
        held = np.minimum(np.maximum(distance, self.span[0]), self.span[1])
        sine = self.sine(held)
        across = 1 / (held * np.sqrt(1 - sine * sine) * sin(self.cone))
        return (self._turn(self.mean) - self._turn(held)) / sin(self.cone) + (distance - held) * sine * across, across

    def _turn(self, distance: Array | float) -> Array:
        return np.arccos((np.square(distance) + self.center**2 - self.radius**2) / (2 * self.center * distance))


@dataclass(frozen=True)
class ArcTooth:
    """A tooth or a space of the wheel, with straight flanks in the section square to its trace, and a rounded tip."""

    trace: Trace
    half: float  # angle about the axis, on the pitch cone
    leans: tuple[float, float]  # the pressure angles of its sides 1 and -1
    tip: float  # how far it stands from the pitch cone at the mean point
    taper: float  # and how much that grows with the cone distance
    round: float = 0.0
    crowning: float = 0.0  # added to each flank, over the square of the distance from `middle`
    middle: float = 0.0

    def height(self, distance: Array | float) -> Array:
        return self.tip + self.taper * (np.asarray(distance) - self.trace.mean)

    def round_height(self, side: Array) -> Array:
        return self.round * (1 - np.sin(np.where(side > 0, self.leans[0], self.leans[1])))

    def flank(self, height: Array, distance: Array, side: Array) -> tuple[Array, Array]:
        """The trace's angle, and the half angle from there to a flank, at a height toward the tip."""
        sine, cosine = (np.where(side > 0, each(self.leans[0]), each(self.leans[1])) for each in (sin, cos))
        turn, across = self.trace.at(distance)
        end = self.round * (1 - sine)
        depth = np.minimum(np.maximum(self.height(distance) - height, 0.0), end)
        lost = (
            self.round * cosine - np.sqrt(depth * (2 * self.round - depth)) + (depth - end + height) * (sine / cosine)
        )
        if self.crowning:
            lost = lost - self.crowning / cosine * (distance - self.middle) ** 2
        return turn, self.half - lost * across


@dataclass(frozen=True)
class WheelGroove(Space):
    """The wheel is cut to its form."""

    tool: ArcTooth

    def root(self, station: ArrayLike) -> Array:
        return -self.tool.height(-np.asarray(station))

    def cut(self, level: ArrayLike, station: ArrayLike, side: ArrayLike = 1) -> tuple[Array, Array]:
        turn, half = self.tool.flank(-np.asarray(level), -np.asarray(station), np.asarray(side))
        offset = side * turn + half
        return offset, np.zeros(offset.shape)

    def past_round(self, level: Array, station: Array, side: Array, moment: Array) -> Array:
        return level - self.root(station) - self.tool.round_height(side)


@dataclass(frozen=True)
class GeneratingWheel(Envelope):
    """A tooth of the wheel, longer and higher than the real one. A moment is the angle by which a point has turned.

    The tooth's `leans` are by the side of the pinion's space that each flank cuts.
    """

    cones: PitchCones
    tool: ArcTooth

    def _circle(self, level: Array, station: Array) -> tuple[list[Array], Array]:
        """The centre of a point's circle in the wheel's frame, and its radius."""
        cone, frame = self.cones.angles[0], self.cones.pinion_frame
        along = station * cos(cone) + level * sin(cone)
        return [row[3] + along * row[2] for row in frame[:3]], level * cos(cone) - station * sin(cone)

    def in_wheel(self, level: Array, station: Array, moment: Array) -> tuple[Array, Array, Array]:
        """A point's height above the wheel's pitch cone, its cone distance, and its angle about the wheel's axis."""
        (center, radius), cone = self._circle(level, station), self.cones.angles[1]
        toward, aside = radius * np.cos(moment), radius * np.sin(moment)
        x, y, z = (
            at + toward * row[0] + aside * row[1] for at, row in zip(center, self.cones.pinion_frame, strict=False)
        )
        out = np.sqrt(x * x + y * y)
        return out * cos(cone) + z * sin(cone), out * sin(cone) - z * cos(cone), np.arctan2(y, x)

    def _depth(self, level: Array, station: Array, moment: Array) -> tuple[Array, Array, Array]:
        """Under the tool's tips, with its first and second derivative by the moment."""
        (center, radius), cone, tool = self._circle(level, station), self.cones.angles[1], self.tool
        toward, aside, frame = radius * np.cos(moment), radius * np.sin(moment), self.cones.pinion_frame[:3]
        arm, (dx, dy, dz) = ([a * row[0] + b * row[1] for row in frame] for a, b in ((toward, aside), (-aside, toward)))
        x, y, z = (at + each for at, each in zip(center, arm, strict=True))
        out = np.sqrt(x * x + y * y)
        growth = (x * dx + y * dy) / out
        bend = (dx * dx + dy * dy - x * arm[0] - y * arm[1] - growth * growth) / out
        by_radius, by_z = tool.taper * sin(cone) - cos(cone), -tool.taper * cos(cone) - sin(cone)
        depth = tool.height(0.0) + by_radius * out + by_z * z
        return depth, by_radius * growth + by_z * dz, by_radius * bend - by_z * arm[2]

    def _deepest(self, level: Array, station: Array) -> tuple[Array, Array, Array]:
        """The moment at which a point is deepest in the tool, that depth, and its second derivative."""
        moment = np.zeros(np.broadcast(level, station).shape)
        for _ in range(_NEWTON):
            depth, slope, bend = self._depth(level, station, moment)
            moment = moment + (step := np.arctan2(slope, -bend))
        return moment, depth + slope * step / 2, bend

    def root(self, station: ArrayLike) -> Array:
        stations = np.asarray(station, float)
        on_axis = stations * np.tan(self.cones.angles[0])
        return solve(lambda level: self._deepest(level, stations)[1], 0.99 * on_axis, -on_axis, clamp=True)

    def passage(self, level: Array, station: Array, side: Array) -> tuple[Array, Array]:
        middle, deepest, bend = self._deepest(level, station)
        least = _GRAZING * self.tool.trace.mean
        deepest = np.maximum(deepest, least)
        away = np.arccos(np.maximum(1 + deepest / bend, -0.5)) * np.array([[-1.0], [1.0]])
        for _ in range(_NEWTON - 1):
            depth, slope, _ = self._depth(level, station, middle + away)
            away = away - np.where(deepest > 1e3 * least, np.clip(depth / slope, -abs(away) / 3, abs(away) / 3), 0.0)
        first, last = middle + away
        return first, last

    def reach(self, level: Array, station: Array, side: Array, moment: Array) -> Array:
        height, distance, angle = self.in_wheel(level, station, moment)
        turn, half = self.tool.flank(height, distance, side)
        return side * moment + (side * (angle - turn) + half) * (self.cones.teeth[1] / self.cones.teeth[0])

    def past_round(self, level: Array, station: Array, side: Array, moment: Array) -> Array:
        return self._depth(level, station, moment)[0] - self.tool.round_height(side) - ON_ROUND * self.tool.trace.mean
