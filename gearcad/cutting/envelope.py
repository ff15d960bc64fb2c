"""Trimming: of all the curves that a tool generates, keep what is left standing.

A tooth space is centred on offset 0, and a *side* is its wall toward positive offsets. `level` runs from the root to
the tip: the radius on an external gear, minus the radius on a ring, the height on a rack. `offset` is an angle about
the gear's axis, or a length along a rack.

Every generated point is really cut. So at each level the wall is whichever curve reaches the greatest offset, and
undercut, protuberance, semitopping and trimmed ring tips are all one case: two curves cross.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from gearcad.numerics import Array, solve, solve_scalar
from gearcad.precision import LAST_BITS, NOISE, ROUNDING

Curve = Callable[[Array], tuple[Array, Array]]
"""Parameter, from 0 to 1, to (level, offset)."""

RunName = Literal[
    "fillet",  # by the round on the tool's tip
    "flank",  # the working flank
    "chamfer",  # by the tool's ramp
    "relief",  # the part of the flank that tip relief eases
    "protuberance",  # by the tool's bulge, under the flank
    "roughed",  # a flank that the grinder does not reach
    "notch",  # by the grinder's edge
    "trimmed",  # by the foot of a pinion cutter's tooth, inside its base circle
    "leaving",  # by a pinion cutter's tip as it leaves a ring's space
    "feeding",  # and as it is fed in
    "foot",  # a worm's flank, continued along its tangent
    "ledge",  # a step, where one tool's tip ends inside another's cut
]
"""What a stretch of a wall is, or what cut it."""

_SCAN = np.linspace(0.0, 1.0, 25)
_PROBES = np.linspace(0.0, 1.0, 9)
_STEP = 1e-6  # of the parameter, for differences
_CUSP = 1e-7  # share of a scan's interval; the level is stationary at a cusp, so it gains twice these digits
_CROSSING = 1e-10  # share of a probe's interval; the offsets that are compared are roots themselves
# Levels that are closer than the sum of these are one level.
_LEVEL_NOISE = 1e-13  # share of the level: the precision of a root
_SLIVER_NOISE = 1e-7  # share of a sliver, for levels near zero


@dataclass(frozen=True)
class Run:
    """A stretch of a curve on which the level does not fall: from `low` at `start` to `high` at `end`."""

    name: RunName
    curve: Curve
    start: float
    end: float
    low: float
    high: float

    def at(self, share: ArrayLike) -> tuple[Array, Array]:
        return self.curve(self.start + np.asarray(share) * (self.end - self.start))

    def parameter(self, level: ArrayLike) -> Array:
        """Where the run reaches each level, or its nearer end."""
        target = np.asarray(level)
        start = np.where(target >= self.high, self.end, self.start)
        end = np.where(target <= self.low, self.start, self.end)
        return solve(lambda t: self.curve(t)[0] - target, start, end, clamp=True)

    def _parameter_of(self, level: float) -> float:
        """`parameter` for one level, which is several times faster."""
        if not self.low < level < self.high:
            return self.start if level <= self.low else self.end
        return solve_scalar(lambda t: self.curve(np.asarray(t))[0] - level, self.start, self.end, clamp=True)

    def offset(self, level: ArrayLike) -> Array:
        return self.curve(self.parameter(level))[1]

    def between(self, low: float, high: float) -> "Run":
        return Run(self.name, self.curve, self._parameter_of(low), self._parameter_of(high), low, high)


@dataclass(frozen=True)
class Side:
    """One wall of a tooth space, from the root to the tip."""

    runs: tuple[Run, ...]

    @property
    def root(self) -> float:
        return self.runs[0].low

    @property
    def tip(self) -> float:
        return self.runs[-1].high

    def named(self, name: RunName) -> list[Run]:
        return [run for run in self.runs if run.name == name]

    def offset(self, level: ArrayLike) -> Array:
        """Offset of the wall at each level, which is held between the root and the tip."""
        levels = np.atleast_1d(level)
        owner = np.searchsorted([run.high for run in self.runs[:-1]], levels)
        offsets = np.empty(levels.shape)
        for index in np.unique(owner):
            offsets[owner == index] = self.runs[index].offset(levels[owner == index])
        return offsets.reshape(np.shape(level))

    def points(self, count: int) -> tuple[Array, Array]:
        """Levels and offsets of `count` points on each run."""
        levels, offsets = zip(*(run.at(_shares(count)) for run in self.runs), strict=True)
        return np.concatenate(levels), np.concatenate(offsets)


@cache
def _shares(count: int) -> Array:
    return np.linspace(0.0, 1.0, count)


def rate(curve: Curve, t: Array) -> Array:
    """How fast the level rises with the parameter; zero at a cusp of the envelope."""
    return curve(t + _STEP)[0] - curve(t - _STEP)[0]


def rising_runs(name: RunName, curve: Curve) -> list[Run]:
    """The stretches of a generated curve that can be part of a wall. Past a cusp it runs backward, inside the cut."""
    before, levels, after = curve(_SCAN + np.array([[-_STEP], [0.0], [_STEP]]))[0]
    rates = after - before
    rising = rates > 0
    # A fillet leaves the root level, so the sign of its first rate is noise.
    rising[0] |= abs(rates[0]) < ROUNDING * abs(levels[1] - levels[0]) + LAST_BITS * abs(levels[0]) and rising[1]
    flips = np.flatnonzero(rising[1:] != rising[:-1])
    bounds, ends = _SCAN[[0, -1]], levels[[0, -1]]
    if len(flips):
        bounds = np.r_[0.0, solve(lambda t: rate(curve, t), _SCAN[flips], _SCAN[flips + 1], _CUSP), 1.0]
        ends = curve(bounds)[0]
    return [
        Run(name, curve, float(bounds[i]), float(bounds[i + 1]), float(ends[i]), float(ends[i + 1]))
        for i in range(len(bounds) - 1)
        if ends[i + 1] > ends[i]
    ]


def trim(curves: Mapping[RunName, Curve], root: float, tip: float, sliver: float, lever: float) -> Side:
    """The wall that the curves leave between two levels.

    Runs shorter than `sliver` are left out; `lever` turns an offset into a length.
    """
    runs = [run for name, curve in curves.items() for run in rising_runs(name, curve)]
    noise = _LEVEL_NOISE * max(abs(root), abs(tip)) + _SLIVER_NOISE * sliver
    inner = sorted(level for run in runs for level in (run.low, run.high) if root + noise < level < tip - noise)
    stretches: list[tuple[Run, float, float]] = []
    for low, high in pairwise([root, *inner, tip]):
        if high - low > noise:
            rivals = [run for run in runs if run.low <= low + 2 * noise and run.high >= high - 2 * noise]
            for run, start, end in _winners(rivals, low, high):
                if stretches and stretches[-1][0] is run:
                    start = stretches.pop()[1]
                stretches.append((run, start, end))
    kept = [
        run.between(run.low if low - run.low <= 2 * noise else low, run.high if run.high - high <= 2 * noise else high)
        for run, low, high in stretches
    ]
    return Side(tuple(_joined(kept, sliver, lever)))


def _winners(rivals: list[Run], low: float, high: float, depth: int = 0) -> list[tuple[Run, float, float]]:
    """Which of the runs, all spanning these levels, reaches farthest, and from where to where."""
    if len(rivals) < 2:
        return [(run, low, high) for run in rivals]
    levels = low + _PROBES * (high - low)
    best = np.argmax([run.offset(levels) for run in rivals], axis=0)
    stretches = []
    for i in np.flatnonzero(best[1:] != best[:-1]):
        under, over = rivals[best[i]], rivals[best[i + 1]]
        level = _crossing(under, over, levels[i], levels[i + 1])
        others = [run for run in rivals if run is not under and run is not over]
        if depth < 6 and any(run.offset(level) > under.offset(level) + NOISE for run in others):
            stretches += [(under, low, levels[i]), *_winners(rivals, levels[i], levels[i + 1], depth + 1)]
            low = levels[i + 1]
        else:
            stretches.append((under, low, level))
            low = level
    return [*stretches, (rivals[best[-1]], low, high)]


def _crossing(under: Run, over: Run, low: float, high: float) -> float:
    def lead(t: Array) -> Array:
        level, offset = over.curve(t)
        return offset - under.offset(level)

    start, end = over.parameter([low, high])
    # Curves that only touch change places by rounding alone, and then either end will do.
    return float(over.curve(solve(lead, start, end, _CROSSING, clamp=True))[0])


def _joined(runs: list[Run], sliver: float, lever: float) -> list[Run]:
    """The runs without slivers, and with a ledge wherever one tool's tip ends inside another's cut."""
    joined: list[Run] = []
    reached = None
    for run in runs:
        levels, offsets = run.at([0.0, 1.0])
        if reached is not None and (offsets[0] - reached) * lever > sliver:
            joined.append(_ledge(run.low, reached, float(offsets[0])))
        reached = float(offsets[1])
        if np.hypot(levels[1] - levels[0], (offsets[1] - offsets[0]) * lever) > sliver:
            joined.append(run)
    return joined


def _ledge(level: float, start: float, end: float) -> Run:
    return Run("ledge", lambda t: (np.full(np.shape(t), level), start + t * (end - start)), 0.0, 1.0, level, level)
