"""Hobbing a worm wheel.

Turning a hob only slides its thread along its axis. So, as a point of the wheel passes through the hob, it is cut if
the thread ever covers it, and the wall of the space lies at the greatest offset that the thread reaches on the way.
That is one maximum along an arc for each point, whether the hob's round or its flank gets there, and whether or not
the slice is undercut or the hob is set at an angle.

The space is centred on offset 0 at mid-face. A *station* is the distance from mid-face, signed so that the thread
carries the space toward positive offsets as it grows. The other wall is this one at the opposite station.
"""

from dataclasses import dataclass
from functools import cached_property
from math import cos, pi, sin

import numpy as np
from numpy.typing import ArrayLike

from gearcad.cutting.worm_forms import Flank, Round, Thread
from gearcad.numerics import Array, solve
from gearcad.precision import TINY

_SCAN = np.linspace(-1.0, 1.0, 45)
_TABLE = 4096
_ON_ROUND = 1e-5  # share of the pitch by which the climb may miss the end of the hob's round


@dataclass(frozen=True)
class WormHob:
    thread: Thread
    flank: Flank
    extra: float  # added to the half thickness, for backlash
    tip: Round  # its levels are minus the radius
    inner_radius: float  # the wheel's blank comes no nearer to the hob's axis
    wheel_teeth: int
    center_distance: float
    tilt: float  # the worm's lead angle less the hob's

    @property
    def outside_radius(self) -> float:
        return -self.tip.floor

    @property
    def rolling_radius(self) -> float:
        return self.wheel_teeth * self.thread.axial_pitch / (2 * pi)

    @cached_property
    def _thickness_table(self) -> tuple[float, Array, Array]:
        """Half the axial thickness at even steps of the square root of the depth, in which the round is smooth."""
        step = np.sqrt(self.outside_radius - self.inner_radius) / (_TABLE - 2)
        radius = self.outside_radius - (step * np.arange(_TABLE + 1)) ** 2
        flank = self.thread.axial_pitch / 2 + self.extra - self.flank.half_width(radius)
        half = np.where(-radius < self.tip.top, self.tip.half_width(-radius), flank)
        return step, half[:-1], np.diff(half)

    def _reach(self, level: Array, station: Array, sine: Array) -> tuple[Array, Array]:
        """The offset that the thread reaches when a point is turned by asin(sine) from the line of centres, and the
        hob's radius there."""
        along, depth = level * sine, self.center_distance - level * np.sqrt(1 - sine * sine)
        axial, aside = along, station
        if self.tilt:
            axial, aside = (
                along * cos(self.tilt) - station * sin(self.tilt),
                station * cos(self.tilt) + along * sin(self.tilt),
            )
        radius = np.sqrt(depth * depth + aside * aside)
        step, half, rise = self._thickness_table
        place = np.minimum(np.sqrt(np.maximum(self.outside_radius - radius, 0.0)) / step, _TABLE - 1)
        index = place.astype(np.intp)
        slide = half[index] + (place - index) * rise[index] + self.thread.screw * np.arctan(aside / depth) - axial
        return np.arcsin(sine) + slide / self.rolling_radius, radius

    def _nearest(self, level: Array, station: Array) -> Array:
        """The sine at which a point passes nearest to the hob's axis."""
        if not self.tilt:
            return np.zeros(np.broadcast(level, station).shape)
        sine = np.zeros(())
        for _ in range(4):
            stiffness = self.center_distance / np.sqrt(1 - sine * sine) - level * cos(self.tilt) ** 2
            sine = np.clip(-station * sin(self.tilt) * cos(self.tilt) / stiffness, -0.5, 0.5)
        return sine

    def _outside(self, level: Array, station: Array, sine: Array) -> Array:
        aside = station * cos(self.tilt) + level * sine * sin(self.tilt)
        return np.hypot(self.center_distance - level * np.sqrt(1 - sine * sine), aside) - self.outside_radius

    def root(self, station: ArrayLike) -> Array:
        """The radius down to which the hob cuts."""
        stations = np.asarray(station, dtype=float)
        level = self.center_distance - np.sqrt(np.maximum(self.outside_radius**2 - stations**2, 0.0))
        for _ in range(6 if self.tilt else 0):
            sine = self._nearest(level, stations)
            aside = stations * cos(self.tilt) + level * sine * sin(self.tilt)
            level = (self.center_distance - np.sqrt(np.maximum(self.outside_radius**2 - aside**2, 0.0))) / np.sqrt(
                1 - sine * sine
            )
        return level

    def cut(self, level: ArrayLike, station: ArrayLike) -> tuple[Array, Array]:
        """The wall's offset at each radius and station, and whether the hob's round cuts it rather than its flank."""
        levels, stations = (each[..., None] for each in np.broadcast_arrays(np.asarray(level, float), station))
        if self.tilt:
            middle = self._nearest(levels, stations)
            inside = self._outside(levels, stations, middle) < 0
            first, last = (
                solve(lambda s: self._outside(levels, stations, s), middle, np.where(inside, end, middle))
                for end in (-1, 1)
            )
        else:
            last = np.sqrt(np.maximum(1 - (self.root(stations) / levels) ** 2, 0.0))
            first = -last

        def reach(share: Array) -> tuple[Array, Array]:
            # Slow at both ends of the pass, where the point grazes the round.
            return self._reach(levels, stations, (first + last) / 2 + (last - first) / 2 * np.sin(share * (pi / 2)))

        # Near an undercut two maxima compete, far apart or within one step. So the climb starts on both sides of the
        # best sample, and on the next best peak.
        scan = reach(_SCAN)[0]
        padded = np.concatenate([scan[..., 2:0:-1], scan, scan[..., -2:-4:-1]], axis=-1)
        peaks = np.where((scan >= padded[..., 1:-3]) & (scan >= padded[..., 3:-1]), scan, -np.inf)
        starts = np.argsort(-peaks, axis=-1)[..., [0, 0, 1]] + np.array([-1, 1, 0], np.intp)
        step = _SCAN[1] - _SCAN[0]
        share = _SCAN[0] + step * starts
        below, best, above = (np.take_along_axis(padded, starts + index, -1) for index in (1, 2, 3))
        for _ in range(3):
            step /= 2
            left, right = reach(share - step)[0], reach(share + step)[0]
            go_left = (left > best) & (left >= right)
            go_right = (right > best) & ~go_left
            below, above = (
                np.where(go_left, below, np.where(go_right, best, left)),
                np.where(go_right, above, np.where(go_left, best, right)),
            )
            best = np.where(go_left, left, np.where(go_right, right, best))
            share = share + step * (go_right.astype(float) - go_left)
        bend = np.maximum(2 * best - above - below, TINY)
        offset, radius = reach(share + step * np.clip(above - below, -2 * bend, 2 * bend) / (2 * bend))
        offset = np.maximum(offset, best)
        radius = np.take_along_axis(radius, offset.argmax(axis=-1)[..., None], -1)[..., 0]
        return offset.max(axis=-1), -radius <= self.tip.top + _ON_ROUND * self.thread.axial_pitch

    def offset(self, level: ArrayLike, station: ArrayLike) -> Array:
        return self.cut(level, station)[0]
