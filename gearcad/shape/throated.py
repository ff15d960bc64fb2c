"""The teeth of a worm wheel: walls that change from slice to slice, under a throated blank."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from math import pi, sqrt

import numpy as np

from gearcad import limits
from gearcad.cutting.worm_hob import WormHob
from gearcad.numerics import Array, cylindrical, solve, solve_scalar
from gearcad.precision import ROUNDING
from gearcad.shape.model import Band, Strip, Torus

_NODES = np.linspace(0.0, 1.0, 17)
_PROBE = 0.004  # modules over which a wall's slope is taken
_EDGE = 0.05  # radians; a wall that turns by more between two probes has an edge
_SHARP = 10.0  # the weight of an edge of about five degrees
_SECTIONS = np.linspace(0.0, 1.0, 13)
_RIDGE = 1e-7  # share of the tooth's depth; the hob's offsets are no finer
_OFF_ROOT = 1e-4  # share of the depth above which the hob is sure to pass through a point
_NARROWEST = 1e-4  # modules; a narrower band is left to its neighbour
_Section = Callable[[Array, Array], tuple[Array, Array]]
"""(u as a column, v as a row) to (level, lateral position)."""


def _smoothed(values: Array, weights: Array) -> Callable[[Array], Array]:
    """A polynomial near the values at the nodes, and through the first and last."""

    def terms(v: Array) -> tuple[Array, Array]:
        return values[0] + v * (values[-1] - values[0]), (v * (1 - v))[:, None] * np.vander(2 * v - 1, 6)

    line, bends = terms(_NODES)
    factors = np.linalg.lstsq(bends * weights[:, None], (values - line) * weights)[0]

    def curve(v: Array) -> Array:
        line, bends = terms(v)
        return np.clip(line + bends @ factors, 0.005, 0.995)

    return curve


def _flip(test: Callable[[Array], Array], start: Array, end: Array, rounds: int) -> Array:
    """For each interval, where a test first differs from what it is at the start."""
    for _ in range(rounds):
        points = start + _SECTIONS[:, None] * (end - start)
        results = test(points)
        differs = results != results[0]
        differs[-1] = True
        index, each = np.argmax(differs, axis=0), np.arange(len(start))
        start, end = points[index - 1, each], points[index, each]
    return (start + end) / 2


@dataclass(frozen=True)
class ThroatedTeeth:
    """A right-hand wheel, or with `hand` -1 its mirror image. Stations are measured from mid-face."""

    hob: WormHob
    throat: float  # the wheel's radius at mid-face
    throat_radius: float
    outside: float
    width: float
    hand: int
    module: float
    chamfer: float = 0.0  # at 45 degrees, on the blank at both sides

    @property
    def pitch(self) -> float:
        return 2 * pi / self.hob.wheel_teeth

    @property
    def shoulder(self) -> float:
        """The station at which the throat meets the outside cylinder."""
        return sqrt(self.throat_radius**2 - (self.throat + self.throat_radius - self.outside) ** 2)

    @cached_property
    def reach(self) -> float:
        """The station at which the hob leaves the blank, or nearly its radius if it never does."""
        most = self.hob.outside_radius
        return solve_scalar(
            lambda station: float(self.hob.root(station) - self.blank(np.asarray(station))),
            0.0,
            0.999 * most,
            clamp=True,
        )

    @property
    def end(self) -> float:
        """The station at which the teeth end."""
        return self.width / 2 if self.width / 2 < self.reach + limits.SLIVER * self.module else self.reach

    @cached_property
    def side_radius(self) -> float:
        """Of the blank, in the side faces."""
        return float(self._turned(np.asarray(self.width / 2))) - self.chamfer

    @cached_property
    def knee(self) -> float:
        """The station at which the chamfer begins; the side, if there is none."""
        half = self.width / 2
        if not self.chamfer:
            return half
        return solve_scalar(lambda at: self._turned(np.asarray(at)) - (self.side_radius + half - at), 0.0, half)

    @property
    def floor(self) -> Torus | None:
        """The surface of the roots, unless the hob is set at an angle."""
        return None if self.hob.tilt else Torus(self.hob.center_distance, self.hob.outside_radius, self.width / 2)

    def blank(self, station: Array) -> Array:
        turned = self._turned(station)
        return np.minimum(turned, self.side_radius + self.width / 2 - np.abs(station)) if self.chamfer else turned

    def _turned(self, station: Array) -> Array:
        """The blank before it is chamfered."""
        inside = np.minimum(np.abs(station), self.shoulder)
        return self.throat + self.throat_radius - np.sqrt(self.throat_radius**2 - inside**2)

    def thickness(self, level: Array, station: Array) -> Array:
        """Of the tooth, as an angle."""
        levels, stations = np.broadcast_arrays(level, station)
        return self.pitch - self.hob.offset(levels, np.stack([stations, -stations])).sum(axis=0)

    def top(self, station: Array) -> Array:
        """The blank, or lower down the ridge in which the two flanks of a pointed slice meet."""
        root, blank = self.hob.root(station), self.blank(station)
        pointed = self.thickness(blank, station) < 0
        return solve(lambda level: self.thickness(level, station), np.where(pointed, root, blank), blank, _RIDGE)

    @property
    def largest_radius(self) -> float:
        """The blank's, unless the teeth are pointed right out to the sides."""
        if self.end < self.knee or not self._is_pointed(np.array([self.knee]))[0]:
            return float(self.blank(np.asarray(self.knee)))
        return float(self.top(np.r_[np.linspace(0.0, self.end, 65), self._breaks()]).max())

    def _is_pointed(self, station: Array) -> Array:
        return self.thickness(self.blank(station), station) < 0

    def _is_sharp(self, station: Array) -> Array:
        """Whether either wall has an undercut's edge."""
        both = np.r_[station.ravel(), -station.ravel()]
        one, other = (self._lower_share(both)[1] > _SHARP).reshape(2, *station.shape)
        return one | other

    def junction(self, station: Array, top: Array) -> Array:
        """The level at which the fillet gives way to the flank."""
        root = self.hob.root(station)
        return _flip(lambda level: self.hob.cut(level, station)[1], root + _OFF_ROOT * (top - root), top, 5)

    def _crease(self, station: Array, top: Array) -> Array:
        """The level at which the wall bends most as an undercut's edge does."""
        low, high = self.hob.root(station), top
        for _ in range(6):
            levels = low + _SECTIONS[:, None] * (high - low)
            index, each = np.argmax(np.diff(self.hob.offset(levels, station), 2, axis=0), axis=0), np.arange(len(low))
            low, high = levels[index, each], levels[index + 2, each]
        return (low + high) / 2

    def _breaks(self) -> list[float]:
        """Stations on one side of mid-face at which the tip land begins or ends, or the blank has an edge."""
        last = min(self.end, self.reach - _NARROWEST * self.module)
        scan = np.sort(np.r_[np.linspace(0.0, last, 25), min(self.shoulder, last), min(self.knee, last)])
        pointed = self._is_pointed(scan)
        flips = np.flatnonzero(pointed[1:] != pointed[:-1])
        found = _flip(self._is_pointed, scan[flips], scan[flips + 1], 7).tolist() if len(flips) else []
        breaks: list[float] = []
        for station in (self.knee, min(self.shoulder, self.knee), *found):
            if station < self.end and all(
                abs(station - other) > _NARROWEST * self.module for other in (0, self.end, *breaks)
            ):
                breaks.append(station)
        # An undercut's edge is easier to follow in a band that ends where it fades out.
        sharp = np.flatnonzero(self._is_sharp(scan))
        if len(sharp) and sharp[-1] + 1 < len(scan):
            fades = _flip(self._is_sharp, scan[sharp[-1:]], scan[sharp[-1:] + 1], 2)[0] - 0.004 * self.module
            if all(abs(fades - other) > 0.03 * self.module for other in (0, self.end, *breaks)):
                breaks.append(float(fades))
        return sorted(breaks)

    def bands(self, from_middle: bool = False) -> list[Band]:
        breaks = [*self._breaks(), self.end]
        stations = [0.0, breaks[0]] if from_middle else [*(-station for station in reversed(breaks)), *breaks]
        spans = list({(sign * start, sign * end) for start, end in pairwise(stations) for sign in (1, -1)})
        nodes = np.concatenate([self._stations(start, end, _NODES) for start, end in spans])
        values, weights = (each.reshape(len(spans), -1) for each in self._lower_share(nodes))
        shares = {span: _smoothed(values[index], weights[index]) for index, span in enumerate(spans)}
        return [self._band(start, end, shares) for start, end in pairwise(stations)]

    def _stations(self, start: float, end: float, v: Array) -> Array:
        """Outside the throat they crowd toward the hob's reach, where the walls close like a square root."""
        if start * end <= 0:
            return start + v * (end - start)
        reach = max(self.reach, self.end)
        near, far = sqrt(reach - abs(start)), sqrt(reach - abs(end))
        return np.sign(start) * (reach - (near + v * (far - near)) ** 2)

    def _bend(self, level: Array, station: Array) -> Array:
        """The angle by which the wall turns at a level."""
        step = _PROBE * self.module
        offsets = self.hob.offset(level + step * np.array([[-1], [0], [1]]), station)
        below, above = np.arctan(level * np.diff(offsets, axis=0) / step)
        return above - below

    def _lower_share(self, stations: Array) -> tuple[Array, Array]:
        """How much of a wall's height its lower face takes, and how much it matters to keep to that.

        Both faces lie on the exact surface wherever this line runs. It follows the end of the fillet, which is an edge
        in an undercut slice. Toward the sides, where the hob's round cuts ever more of the wall, it keeps to the bend.
        """
        root = self.hob.root(stations)
        top = np.maximum(self.top(stations), root + ROUNDING * self.module)
        level, step = self.junction(stations, top), _PROBE * self.module
        # The hob's round can also cut both sides of an edge, and so can a flank that is continued along its tangent.
        if (hidden := (level > top - step) | (self.hob.flank.start > self.hob.center_distance - self.throat)).any():
            creases = self._crease(stations[hidden], top[hidden])
            level[hidden] = np.where(self._bend(creases, stations[hidden]) > _EDGE, creases, level[hidden])
        turn = self._bend(level, stations)
        is_edge = (turn > _EDGE) & (level < top - step) & (level > root + 10 * step)
        bend = np.maximum(self.hob.rolling_radius + 0.05 * self.module, root + 0.45 * self.module)
        share = (np.where(is_edge, level, np.minimum(level, bend)) - root) / (top - root)
        weight = np.where(is_edge, 1 + 100 * turn, np.where(level < bend, 1.0, 0.2))
        return np.clip(share, 0.02, np.where(is_edge, 0.95, 0.8)), weight

    def _band(self, start: float, end: float, shares: dict[tuple[float, float], Callable[[Array], Array]]) -> Band:
        hob, half = self.hob, self.pitch / 2
        pointed = bool(self._is_pointed(self._stations(start, end, np.array([0.5])))[0])

        @lru_cache(maxsize=16)
        def slices(key: bytes) -> tuple[Array, Array, Array]:
            stations = self._stations(start, end, np.frombuffer(key))
            root = hob.root(stations)
            return stations, root, np.maximum(self.top(stations) if pointed else self.blank(stations), root)

        def wall(sign: int, flank: bool) -> _Section:
            """The rising wall has sign 1, and the falling wall is its image at the opposite station."""
            turn = sign * self.hand
            share = shares[turn * start, turn * end]

            def section(u: Array, v: Array) -> tuple[Array, Array]:
                stations, root, top = slices(v.tobytes())
                up = u if sign > 0 else 1 - u
                split = root + (top - root) * share(v)
                # The fillet leaves the root as a square root, and a flank leaves its base circle much like one.
                level = split + (top - split) * up * (1 + up) / 2 if flank else root + (split - root) * up * up
                return level, sign * (hob.offset(level, turn * stations) - half)

            return section

        def land(at_tip: bool) -> _Section:
            def section(u: Array, v: Array) -> tuple[Array, Array]:
                stations, root, top = slices(v.tobytes())
                level = top if at_tip else root
                rising, falling = hob.offset(level, np.outer([self.hand, -self.hand], stations))
                left, right = (rising - half, half - falling) if at_tip else (half - falling, half + rising)
                return level, left + u * (right - left)

            return section

        def strip(section: _Section, turned: Torus | None = None, is_straight: bool = False) -> Strip:
            @lru_cache(maxsize=32)  # each mesh of one tolerance asks for the same grids, and so does each solid
            def points(u: bytes, v: bytes) -> Array:
                return cylindrical(*section(np.frombuffer(u)[:, None], np.frombuffer(v)), slices(v)[0] + self.width / 2)

            def patch(u: Array, v: Array) -> Array:
                return points(np.asarray(u, float).tobytes(), np.asarray(v, float).tobytes()).copy()

            return Strip(patch, "cone" if is_straight else turned)

        throat = Torus(self.throat + self.throat_radius, self.throat_radius, self.width / 2)
        is_straight = abs(start + end) / 2 >= min(self.shoulder, self.knee)
        return Band(
            (
                strip(wall(1, flank=False)),
                strip(wall(1, flank=True)),
                None if pointed else strip(land(True), throat, is_straight),
                strip(wall(-1, flank=True)),
                strip(wall(-1, flank=False)),
                strip(land(False), self.floor) if hob.tip.center > limits.SLIVER * self.module else None,
            )
        )
