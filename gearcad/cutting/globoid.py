"""The Hindley thread, the spaces of its worm, and the wheel that a hob of the same form cuts.

In the wheel's mid-plane each flank is a straight line that touches a base circle about the wheel's centre. The line
turns with the wheel while the worm turns, so all of the thread follows from polar coordinates about that centre.
"""

from dataclasses import dataclass
from functools import cached_property
from math import asin, pi, sqrt

import numpy as np
from numpy.typing import ArrayLike

from gearcad.cutting.space import Envelope, Space, Tabled
from gearcad.numerics import Array, solve_scalar
from gearcad.precision import ROUNDING, TINY


@dataclass(frozen=True)
class Blade:
    """A tooth in the wheel's mid-plane with two such flanks, and a round at each corner of its tip."""

    base_radius: float
    radius: float  # on which it has the half angle `half`
    half: float
    tip: float  # its radius
    round: float = 0.0

    @property
    def _outward(self) -> int:
        """1 for a tooth that points away from the wheel's centre, and -1 for one that points at it."""
        return 1 if self.tip > self.radius else -1

    @property
    def round_height(self) -> float:
        center = self.tip - self._outward * self.round
        along = sqrt(center**2 - (self.base_radius - self._outward * self.round) ** 2)
        return abs(self.tip - sqrt(along**2 + self.base_radius**2))

    @property
    def land(self) -> float:
        """Half the angle of the flat on its tip; negative if the rounds do not fit."""
        center = self.tip - self._outward * self.round
        turn = asin((self.base_radius - self._outward * self.round) / center) - asin(self.base_radius / self.radius)
        return self.half + self._outward * turn

    def rounded(self, radius: float, highest: float, least_land: float) -> "Blade":
        """With rounds of that radius, or the largest that are no higher and leave that half angle flat."""

        def with_round(size: float) -> Blade:
            return Blade(self.base_radius, self.radius, self.half, self.tip, size)

        def excess(size: float) -> float:
            return max(with_round(size).round_height - highest, (least_land - with_round(size).land) * self.tip)

        return with_round(radius if excess(radius) <= 0 else solve_scalar(excess, 0.0, radius, clamp=True))

    def half_angle(self, depth: Array) -> Array:
        """At a depth under its tip."""
        radius, center = self.tip - self._outward * depth, self.tip - self._outward * self.round
        turn = np.arcsin(np.minimum(self.base_radius / radius, 1.0)) - asin(self.base_radius / self.radius)
        chord = np.sqrt(np.maximum(depth * (2 * self.round - depth), 0.0) / (radius * center))
        return np.where(
            depth < self.round_height, self.land + 2 * np.arcsin(chord / 2), self.half + self._outward * turn
        )


@dataclass(frozen=True)
class Globoid:
    """What a right-hand worm and its hob share."""

    center_distance: float
    starts: int
    wheel_teeth: int
    length: float

    def polar(self, radius: ArrayLike, along: ArrayLike) -> tuple[Array, Array]:
        """About the wheel's centre, of a point at that radius of the worm and that distance from its throat."""
        toward = self.center_distance - np.asarray(radius)
        return np.sqrt(toward * toward + np.square(along)), np.arctan2(along, toward)

    def radius(self, about_wheel: float, along: ArrayLike) -> Array:
        """Of the worm, where it lies that far from the wheel's centre."""
        return self.center_distance - np.sqrt(about_wheel**2 - np.square(along))


@dataclass(frozen=True)
class Relief:
    """What each flank loses toward both ends of the worm: a parabola from `start`, as an angle of the wheel."""

    start: float = 0.0
    rate: float = 0.0

    def at(self, along: ArrayLike) -> Array:
        return self.rate * np.maximum(np.abs(along) - self.start, 0.0) ** 2


@dataclass(frozen=True)
class GloboidGroove(Space):
    """The worm's own space. A level is a radius, and a station the distance from the throat."""

    form: Globoid
    blade: Blade  # the lathe tool
    relief: Relief

    def root(self, station: ArrayLike) -> Array:
        return self.form.radius(self.blade.tip, station)

    def cut(self, level: ArrayLike, station: ArrayLike, side: ArrayLike = 1) -> tuple[Array, Array]:
        about, angle = self.form.polar(level, station)
        half = self.blade.half_angle(np.maximum(self.blade.tip - about, 0.0)) + self.relief.at(station)
        offset = (side * angle + half) * self.form.wheel_teeth / self.form.starts
        return offset, np.zeros(offset.shape)

    def past_round(self, level: Array, station: Array, side: Array, moment: Array) -> Array:
        return self.blade.tip - self.form.polar(level, station)[0] - self.blade.round_height


@dataclass(frozen=True)
class GloboidHob(Envelope):
    """A level is the wheel's radius, and a station the distance from mid-face. A moment is a distance along the hob.

    The hob reaches deepest at its ends, where it is widest. Each wall is cut by the half of it that lies behind.
    """

    form: Globoid
    blade: Blade  # its thread
    relief: Relief = Relief()
    away: float = 0.0  # how far it is drawn back from the wheel; only `reach` and `past_round` allow for this

    @property
    def center_distance(self) -> float:
        return self.form.center_distance

    @property
    def land(self) -> float:
        """Half the width of the flat on its tip."""
        return self.blade.land * self.blade.tip

    @property
    def outside_radius(self) -> float:
        return float(self.form.radius(self.blade.tip, self.form.length / 2))

    @cached_property
    def _half_angle(self) -> Tabled:
        return Tabled.of(self.blade.half_angle, 4 * (self.blade.radius - self.blade.tip) + pi * self.blade.radius / 8)

    def root(self, station: ArrayLike) -> Array:
        across = np.sqrt(np.maximum(self.outside_radius**2 - np.square(station), 0.0))
        return np.hypot(self.form.center_distance - across, self.form.length / 2)

    def passage(self, level: Array, station: Array, side: Array) -> tuple[Array, Array]:
        distance, end = self.form.center_distance, self.form.length / 2
        spare = np.maximum(level**2 + station**2 - self.blade.tip**2, TINY) / (2 * distance)
        # The point is inside the hob's tips wherever it is no nearer than this to the hob, along the line of centres.
        inside = np.maximum(distance + spare / 2 - np.minimum(station**2 / (2 * spare), distance / ROUNDING), 0.0)
        return np.full(level.shape, -end), -np.minimum(np.sqrt(np.maximum(level**2 - inside**2, 0.0)), end)

    def _in_hob(self, level: Array, station: Array, moment: Array) -> tuple[Array, Array, Array]:
        """A point's distance from the hob's axis along the line of centres, and its polar coordinates in the thread."""
        depth = self.form.center_distance + self.away - np.sqrt(level * level - moment * moment)
        return depth, *self.form.polar(np.sqrt(depth * depth + station * station), moment)

    def reach(self, level: Array, station: Array, side: Array, moment: Array) -> Array:
        depth, about, angle = self._in_hob(level, station, moment)
        screwed = np.arctan(side * station / depth) * self.form.starts / self.form.wheel_teeth
        offset = np.arcsin(moment / level) - angle + screwed + self._half_angle(about - self.blade.tip)
        return offset - self.relief.at(moment) if self.relief.rate else offset

    def past_round(self, level: Array, station: Array, side: Array, moment: Array) -> Array:
        return self._in_hob(level, station, moment)[1] - self.blade.tip - self.blade.round_height
