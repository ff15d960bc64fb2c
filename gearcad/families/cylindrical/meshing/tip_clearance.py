"""Whether the tips of two gears on parallel axes clear each other's walls, and how much shorter they must be.

The corners of each gear's tips are rolled through the other's space as it was really cut. That finds involute,
fillet and trochoid interference alike, and knows that an undercut root lets a tip pass.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from math import pi

import numpy as np

from gearcad.cutting.envelope import Side
from gearcad.numerics import Array

# In modules. A touch under the accuracy of the solids is no collision.
_TOUCH = 5e-5
MARGIN = 0.01  # taken off a tip beyond what just clears

_WHOLE_TURN, _CLOSER = np.linspace(-1, 1, 1001), np.linspace(-4, 4, 101)


@dataclass(frozen=True, eq=False)
class Roller:
    """Teeth in the transverse plane, with levels and offsets as in `Side`."""

    levels: Array
    offsets: Array
    half_pitch: float
    rolling: float  # the level that rolls on the mate
    round: bool
    shortest: float  # the lowest level to which the tips can be brought

    @classmethod
    @lru_cache(maxsize=32)
    def of(cls, side: Side, half_pitch: float, rolling: float, round: bool, shortest: float) -> "Roller":
        levels, offsets = side.points(400)
        return cls(np.maximum.accumulate(levels), offsets, half_pitch, rolling, round, shortest)

    @property
    def tip(self) -> float:
        return float(self.levels[-1])

    @property
    def lever(self) -> float:
        return abs(self.rolling) if self.round else 1.0


@lru_cache(maxsize=1024)  # a pair is tried when its tips are cut, when it is described, and in each trial of advice
def _depth(gear: Roller, mate: Roller, tip: float, mate_tip: float, play: float) -> float:
    """How far a tip corner goes into the mate, with the flanks in contact."""
    corner = gear.half_pitch - np.interp(tip, gear.levels, gear.offsets) + play / (2 * gear.lever)

    def inside(travel: Array) -> tuple[Array, Array]:
        lateral = corner + travel / gear.lever
        x, y = (abs(tip) * np.sin(lateral), tip * np.cos(lateral)) if gear.round else (lateral, tip + 0 * lateral)
        height, sign = mate.rolling + gear.rolling - y, np.sign(mate.rolling)
        level, lateral = (sign * np.hypot(x, height), np.arctan2(x, sign * height)) if mate.round else (height, x)
        offset = np.abs((lateral - travel / mate.lever + mate.half_pitch) % (2 * mate.half_pitch) - mate.half_pitch)
        aside = (offset - np.interp(level, mate.levels, mate.offsets)) * mate.lever
        return np.minimum(np.maximum(aside, mate.levels[0] - level), mate_tip - level), level

    travel = _WHOLE_TURN * (pi * gear.lever if gear.round else abs(mate_tip)) - corner * gear.lever
    among = np.flatnonzero(inside(travel)[1] < mate_tip)
    if not len(among):
        return 0.0
    travel = np.linspace(travel[max(among[0] - 1, 0)], travel[min(among[-1] + 1, 1000)], 1001)
    depths = inside(travel)[0]
    # Where tips graze each other, the depth peaks sharply as the corner crosses the mate's tip circle.
    closer = travel[[1, -2, int(np.argmax(depths))], None] + _CLOSER * (travel[1] - travel[0])
    return float(max(depths.max(), inside(closer.ravel())[0].max()))


def _collides(pair: tuple[Roller, Roller], cuts: Array, play: float, touch: float) -> bool:
    tips = [roller.tip - cut for roller, cut in zip(pair, cuts, strict=True)]
    return any(_depth(pair[i], pair[1 - i], tips[i], tips[1 - i], play) > touch for i in (0, 1))


def collides(pair: tuple[Roller, Roller], play: float, module: float) -> bool:
    return _collides(pair, np.zeros(2), play, _TOUCH * module)


def shortening(pair: tuple[Roller, Roller], free: tuple[bool, bool], play: float, module: float) -> Array | None:
    """How much to take off each tip, of those that are free to change; None if that cannot be enough."""
    if not collides(pair, play, module):
        return np.zeros(2)
    most = np.array([max(roller.tip - roller.shortest, 0.0) * can for roller, can in zip(pair, free, strict=True)])

    def least(cuts_at: Callable[[float], Array]) -> Array:
        low, high = 0.0, 1.0
        if not _collides(pair, cuts_at(low), play, _TOUCH * module / 5):
            return cuts_at(low)
        for _ in range(12):
            middle = (low + high) / 2
            low, high = (middle, high) if _collides(pair, cuts_at(middle), play, _TOUCH * module / 5) else (low, middle)
        return cuts_at(high)

    if _collides(pair, most, play, _TOUCH * module / 5):
        return None
    both = least(lambda share: np.minimum(share * most.max(), most))
    first = least(lambda share: both * [share, 1])
    cuts = least(lambda share: first * [1, share])
    return np.where(cuts > 0, cuts + MARGIN * module, 0.0)
