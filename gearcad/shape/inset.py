"""The wall of a tooth space, moved into the metal in its own plane: a section through an edge chamfer.

Each run moves along its normals. Where two then cross, as they do at every edge of the tooth, both end there. A
short run between two edges is used up at some depth, and its neighbours then meet.
"""

from dataclasses import dataclass
from functools import cached_property, partial
from itertools import pairwise

import numpy as np
from numpy.polynomial import Chebyshev

from gearcad.cutting.envelope import Run, Side
from gearcad.numerics import Array, solve, solve_scalar
from gearcad.precision import TINY

_STEP = 2e-4  # share of a run, for its tangent. A shorter one would leave noise that the fit of a solid would follow.
_BEND = 1e-3  # and for the rate at which a moved run rises
_AROUND = np.array([-_STEP, 0.0, _STEP])
_SMOOTH = 1e-5  # radians; runs that meet within this are tangent
_NARROWEST = 0.02  # share of the depth; an onset makes no narrower band
_NODES = (1 - np.cos(np.linspace(0.0, np.pi, 9))) / 2
_PROBES = np.linspace(0.0, 1.0, 9)[:, None]


@dataclass(frozen=True)
class _Stage:
    """From a depth on, where each run that is left begins, by its index.

    These are polynomials, since where a crossing is new its exact place is mostly noise.
    """

    depth: float
    starts: dict[int, Chebyshev]


@dataclass(frozen=True)
class Inset:
    """For depths up to `depth`. A *share* runs from 0 to 1 along a run as it was cut."""

    side: Side
    round: bool  # whether an offset is an angle
    depth: float

    def at(self, run: Run, share: Array, depth: Array) -> tuple[Array, Array]:
        """The level and the offset of a run's point, moved by a depth."""
        level, offset, rise, across = self._point(run, share)
        level, aside = level - depth * across, depth * rise
        if not self.round:
            return level, offset + aside
        return np.sign(level) * np.hypot(level, aside), offset + np.arctan2(aside, np.abs(level))

    @cached_property
    def stages(self) -> list[_Stage]:
        """A new one begins wherever a run is used up, or begins to cross one to which it was tangent."""
        left, depth, stages = list(range(len(self.side.runs))), 0.0, []
        while depth < self.depth and left[:1] == [0]:
            end, used_up = self._first_loss(left, depth)
            margin = _NARROWEST * self.depth
            onsets = [each for each in self._onsets if depth + margin < each < end - margin]
            for low, high in pairwise([depth, *onsets, end]):
                nodes = low + _NODES * (high - low)
                shares = self._crossings(left, nodes)
                for each in shares:  # a run starts where it was cut, right up to an onset
                    each[-1] *= each[-2] != 0
                starts = (Chebyshev.fit(nodes, each, len(nodes) - 1) for each in shares)
                stages.append(_Stage(low, dict(zip(left, starts, strict=True))))
            left, depth = [index for index in left if index != used_up], end
        return stages if left[:1] == [0] else []

    def spans(self, depth: Array, near: float) -> dict[int, tuple[Array, Array]]:
        """For each run that is left at the depth `near`, the share and the level at which it begins at those depths."""
        stage = next(each for each in reversed(self.stages) if each.depth <= near)
        shares = {index: start(depth) for index, start in stage.starts.items()}
        return {index: (share, self.at(self.side.runs[index], share, depth)[0]) for index, share in shares.items()}

    def share(self, run: Run, level: Array, depth: Array, start: Array) -> Array:
        """Where a moved run reaches a level, or its nearer end."""
        return solve(lambda share: self.at(run, share, depth)[0] - level, start, 1.0, clamp=True)

    def widest(self, sliver: float) -> float:
        """The greatest offset of the wall. It is infinite if the wall folds over, or its first run is used up."""
        widest = 0.0 if self.stages else np.inf
        for low, high in pairwise([*(stage.depth for stage in self.stages), self.depth]):
            depth = low + (high - low) * np.array([0.5, 0.999])
            spans = self.spans(depth, low)
            tops = [*(level for _, level in spans.values()), self.side.tip - depth][1:]
            for (index, (start, _)), top in zip(spans.items(), tops, strict=True):
                run = self.side.runs[index]
                levels, offsets = self.at(run, start + _PROBES * (self.share(run, top, depth, start) - start), depth)
                if np.any(np.diff(levels, axis=0) <= 0) or np.any(np.abs(levels[-1] - top) > sliver):
                    return np.inf
                widest = max(widest, float(offsets.max()))
        return widest

    @cached_property
    def _onsets(self) -> list[float]:
        """The radii of the bends with which runs leave one to which they are tangent."""
        zero = np.zeros(())
        return sorted(
            solve_scalar(partial(self._rate, run, zero), 0.0, self.depth, clamp=True)
            for below, run in pairwise(self.side.runs)
            if self._is_smooth(below, run) and self._rate(run, zero, self.depth) < 0
        )

    def _first_loss(self, left: list[int], start: float) -> tuple[float, int | None]:
        """The depth at which the next of those runs is used up, and which; or else the full depth."""

        def heights(depth: Array) -> Array:
            shares = zip(left, self._crossings(left, depth), strict=True)
            lows = [self.at(self.side.runs[index], share, depth)[0] for index, share in shares]
            return np.diff([*lows, self.side.tip - depth], axis=0)

        depths = start + _PROBES[:, 0] * (self.depth - start)
        if not (is_lost := heights(depths[1:]).min(axis=0) <= 0).any():
            return self.depth, None
        low, high = depths[np.argmax(is_lost) :][:2]
        end = solve_scalar(lambda depth: heights(np.full(1, depth)).min(), low, high, _BEND**2, clamp=True)
        return end, left[int(np.argmin(heights(np.full(1, end))))]

    def _crossings(self, left: list[int], depth: Array) -> list[Array]:
        """The share at which each of those runs begins, once it is moved."""
        runs, zero = [self.side.runs[index] for index in left], np.zeros(depth.shape)
        starts = [zero]
        if self._point(runs[0], zero)[2].max() > _SMOOTH:  # no fillet: the flank goes on down to the new root
            reach = 2 * self.depth / (runs[0].high - runs[0].low)
            starts = [self.share(runs[0], self.side.root - depth, depth, zero - reach)]
        cusps = [starts[0], *(self._cusp(run, depth) for run in runs[1:])]
        return starts + [
            self._crossing(*pair, *ends, depth) for pair, ends in zip(pairwise(runs), pairwise(cusps), strict=True)
        ]

    def _cusp(self, run: Run, depth: Array) -> Array:
        """The share from which it rises. Moved by more than the radius of its bend, a run goes backward at first."""
        is_folded = self._rate(run, np.zeros(depth.shape), depth) < 0
        return solve(lambda share: self._rate(run, share, depth), 0.0, is_folded * 1.0, _BEND**2, clamp=True)

    def _crossing(self, below: Run, run: Run, below_cusp: Array, cusp: Array, depth: Array) -> Array:
        def lead(share: Array) -> Array:
            level, offset = self.at(run, share, depth)
            return offset - self.at(below, self.share(below, level, depth, below_cusp), depth)[1]

        end = self.share(run, self.at(below, np.ones(depth.shape), depth)[0], depth, cusp)
        return solve(
            lead, cusp, np.where(cusp == 0, 0.0, end) if self._is_smooth(below, run) else end, _BEND**3, clamp=True
        )

    def _point(self, run: Run, share: Array) -> tuple[Array, Array, Array, Array]:
        """The level and the offset as they were cut, and the unit tangent there, in level and across."""
        (low, level, high), (near, offset, far) = run.at(np.add.outer(_AROUND, share))
        rise, across = high - low, (far - near) * (np.abs(high + low) / 2 if self.round else 1.0)
        length = np.hypot(rise, across) + TINY
        return level, offset, rise / length, across / length

    def _is_smooth(self, below: Run, run: Run) -> bool:
        (a, b), (c, d) = self._point(below, np.ones(()))[2:], self._point(run, np.zeros(()))[2:]
        return bool(abs(a * d - b * c) < _SMOOTH)

    def _rate(self, run: Run, share: Array, depth: Array | float) -> Array:
        moved = np.asarray(depth)
        return self.at(run, share + 2 * _BEND, moved)[0] - self.at(run, share, moved)[0]
