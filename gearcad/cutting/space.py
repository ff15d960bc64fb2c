"""Tooth spaces whose walls change across the face, and the one envelope that generates them all.

A point of a gear has a *level*, which rises from root to tip, and a *station* along the face. Its *offset* on the side
1 or -1 is the angle, that way round the axis, at which the space ends.

Turning the gear carries such a point through the tool, which is itself a gear. The point is cut if a tooth of the tool
ever covers it, so the wall lies at the greatest offset that the tooth reaches on the way. That is one maximum along an
arc, whether the tool's round, flank or end gets there, and whether or not the gear is undercut.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from math import pi

import numpy as np
from numpy.typing import ArrayLike

from gearcad.numerics import Array
from gearcad.precision import NOISE, TINY

BOTH_SIDES = np.array([1, -1])

ON_ROUND = 1e-6
"""Share of a tool's size by which the search may miss its corner. So near to that, it is still the round that cuts."""

# The last digits of a worm wheel's recorded root_form_diameter depend on the finest step, which is 1/176.
_SCAN = np.linspace(-1.0, 1.0, 23)
_CLOSER = np.linspace(-1.0, 1.0, 17)[:, None] * (_SCAN[1] - _SCAN[0])
_TABLE = 4096


class Space(ABC):
    @abstractmethod
    def root(self, station: ArrayLike) -> Array:
        """The level of its floor."""

    @abstractmethod
    def cut(self, level: ArrayLike, station: ArrayLike, side: ArrayLike = 1) -> tuple[Array, Array]:
        """The wall's offset, and the moment of the cut on any smooth scale. Where that jumps, the wall has an edge."""

    @abstractmethod
    def past_round(self, level: Array, station: Array, side: Array, moment: Array) -> Array:
        """How far up the tool, in mm, the cutting point lies from the end of the round. Below 0 the round cuts."""

    def offset(self, level: ArrayLike, station: ArrayLike, side: ArrayLike = 1) -> Array:
        return self.cut(level, station, side)[0]

    def width(self, level: ArrayLike, station: ArrayLike) -> Array:
        """From wall to wall, as an angle."""
        levels, stations = np.broadcast_arrays(level, station)
        return self.offset(levels[..., None], stations[..., None], BOTH_SIDES).sum(axis=-1)

    def flank_cut(self, level: ArrayLike, station: ArrayLike, side: ArrayLike = 1) -> tuple[Array, Array, Array]:
        """`cut`, and whether the tool's flank makes it and not its round."""
        levels, stations, sides = np.broadcast_arrays(level, station, side)
        offset, moment = self.cut(levels, stations, sides)
        return offset, moment, self.past_round(levels, stations, sides, moment) > 0


class Envelope(Space):
    """The space that a turning tool leaves. A *moment* says how far a point has come on its way through the tool."""

    @abstractmethod
    def passage(self, level: Array, station: Array, side: Array) -> tuple[Array, Array]:
        """The moments between which a point is within reach of the tool's teeth."""

    @abstractmethod
    def reach(self, level: Array, station: Array, side: Array, moment: Array) -> Array:
        """The offset up to which a tooth covers the point's circle at that moment."""

    def cut(self, level: ArrayLike, station: ArrayLike, side: ArrayLike = 1) -> tuple[Array, Array]:
        points = np.broadcast_arrays(np.asarray(level, float), np.asarray(station, float), np.asarray(side, float))
        levels, stations, sides = (each.ravel() for each in points)
        first, last = self.passage(levels, stations, sides)
        middle, half = (first + last) / 2, (last - first) / 2

        def along(which: Array | slice) -> Callable[[Array], Array]:
            level, station, side, start, length = (each[which] for each in (levels, stations, sides, middle, half))
            # Slow at both ends of the passage, where the point grazes the round.
            return lambda share: self.reach(level, station, side, start + length * np.sin(share * (pi / 2)))

        offset, share = _highest(along, len(levels))
        return offset.reshape(points[0].shape), (middle + half * np.sin(share * (pi / 2))).reshape(points[0].shape)


def _highest(along: Callable[[Array | slice], Callable[[Array], Array]], count: int) -> tuple[Array, Array]:
    """The greatest value of each of `count` functions, which are mirrored at -1 and 1, and where it lies."""
    scan = along(slice(None))(_SCAN[:, None])
    padded = np.concatenate([scan[2:0:-1], scan, scan[-2:-4:-1]])
    every, top = np.arange(count), scan.argmax(axis=0)
    # Near an undercut two maxima compete. So any other sample that could hide a higher one is climbed too.
    bend = np.abs(np.diff(padded, 2, axis=0))
    bend = np.maximum(np.maximum(bend[:-2], bend[2:]), bend[1:-1])
    is_peak = (scan >= padded[1:-3]) & (scan >= padded[3:-1])
    rivals = scan + np.where(is_peak, 0.5, 0.1) * bend > scan[top, every] + NOISE
    rivals[top, every] = True
    start, which = np.nonzero(rivals)
    values, shares = _climbed(along(which), _SCAN[start])
    order = np.lexsort((values, which))
    best = order[np.cumsum(np.bincount(which, minlength=count)) - 1]
    return values[best], shares[best]


def _climbed(function: Callable[[Array], Array], share: Array) -> tuple[Array, Array]:
    """From a sample to the maximum between its neighbours: by a closer scan, by half its step, and by a parabola."""
    scan, every, step = function(share + _CLOSER), np.arange(len(share)), (_CLOSER[1, 0] - _CLOSER[0, 0]) / 2
    top = 1 + scan[1:-1].argmax(axis=0)
    share = share + _CLOSER[top, 0]
    left, right = function(share + np.array([[-step], [step]]))
    near = np.stack([scan[top - 1, every], left, scan[top, every], right, scan[top + 1, every]])
    top = 1 + near[1:-1].argmax(axis=0)
    below, best, above = (near[top + index, every] for index in (-1, 0, 1))
    share = share + step * (top - 2)
    bend = np.maximum(2 * best - above - below, TINY)
    share = share + step * np.clip(above - below, -2 * bend, 2 * bend) / (2 * bend)
    return np.maximum(function(share), best), share


@dataclass(frozen=True, eq=False)
class Tabled:
    """A function of the depth under a tool's tip, at even steps of its square root, in which the round is smooth."""

    step: float
    values: Array
    rises: Array

    @classmethod
    def of(cls, function: Callable[[Array], Array], deepest: float) -> "Tabled":
        step = np.sqrt(deepest) / (_TABLE - 2)
        values = function((step * np.arange(_TABLE + 1)) ** 2)
        return cls(step, values[:-1], np.diff(values))

    def __call__(self, depth: Array) -> Array:
        place = np.minimum(np.sqrt(np.maximum(depth, 0.0)) / self.step, _TABLE - 1)
        index = place.astype(np.intp)
        return self.values[index] + (place - index) * self.rises[index]
