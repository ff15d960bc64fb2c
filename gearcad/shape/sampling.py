"""Where to put a mesh's vertices on the strips of a tooth, so that every triangle is within the tolerance."""

from dataclasses import dataclass
from math import inf

import numpy as np

from gearcad import limits
from gearcad.numerics import Array
from gearcad.precision import TINY
from gearcad.shape.model import Band, Strip, Teeth
from gearcad.shape.screw import ThreadSection, angle_step

# On a quadric, no point of a triangle is more than 4/3 as far off as the middle of its worst side.
_SHARE = 0.72
_AIM = 0.85
_FAR_BEYOND = 4
_TIE = 1e-3  # share of the allowed error; diagonals this alike are equal, so that rounding does not choose


@dataclass(frozen=True)
class Grid:
    """Points (nu, nv, 3) on a strip. `flipped` (nu - 1, nv - 1) marks cells split from (1, 0) to (0, 1)."""

    points: Array
    flipped: Array
    rails: tuple[int, ...] = ()  # on a thread, whose grid has only its two ends: see `screw`


class _TooFine(Exception):
    """Sampling was broken off. The argument is the number of triangles that it was heading for."""


def triangle_count(teeth: Teeth, tolerance: float) -> float:
    """About how many the teeth's mesh has. The count is broken off once it is far beyond the limit."""
    try:
        grids = sample(teeth, tolerance, most=_FAR_BEYOND * limits.MAX_TRIANGLES)
    except _TooFine as stopped:
        return stopped.args[0]
    step = thread_step(teeth, tolerance) if teeth.threaded else 0.0

    def cells(grid: Grid, band: Band) -> float:
        return (len(grid.rails) - 1) * abs(band.twist) / step if grid.rails else grid.flipped.size

    return sum(
        2.0 * band.copies * count * cells(grid, band)
        for band, row in zip(teeth.bands, grids, strict=True)
        for count, grid in zip(teeth.uses, row, strict=True)
        if grid
    )


def sample(teeth: Teeth, tolerance: float, least_rows: int = 1, most: float = inf) -> list[list[Grid | None]]:
    """A grid for each strip of each band. A column has the same u in every band, and a band one set of v."""
    if (tolerance, least_rows) not in teeth.sampled:
        teeth.sampled.clear()
        teeth.sampled[tolerance, least_rows] = _grids(teeth, tolerance, least_rows, most)
    return teeth.sampled[tolerance, least_rows]


def _grids(teeth: Teeth, tolerance: float, least_rows: int, most: float) -> list[list[Grid | None]]:
    allowed = _SHARE * tolerance
    columns = range(len(teeth.bands[0].strips))
    us = [np.array([0.0, 1.0]) for _ in columns]
    vs = [np.linspace(0.0, 1.0, 2 if teeth.threaded and band.twist else least_rows + 1) for band in teeth.bands]
    step = thread_step(teeth, tolerance) if teeth.threaded else 0.0
    known: dict[tuple[int, int], tuple[Grid, Array, Array]] = {}
    while True:
        for row, band in enumerate(teeth.bands):
            for column, strip in enumerate(band.strips):
                old = known.get((row, column))
                if strip and (old is None or old[0].points.shape[:2] != (len(us[column]), len(vs[row]))):
                    known[row, column] = (
                        _measure_thread(strip, band, us[column], step, tolerance)
                        if teeth.threaded and band.twist
                        else _measure(strip.patch(_thirds(us[column]), _thirds(vs[row])), allowed)
                    )
        u_needs = [np.zeros(len(u) - 1) for u in us]
        v_needs = [np.zeros(len(v) - 1) for v in vs]
        for (row, column), (_, u_need, v_need) in known.items():
            u_needs[column] = np.maximum(u_needs[column], u_need)
            v_needs[row] = np.maximum(v_needs[row], v_need)
        if max(need.max() for need in u_needs + v_needs) <= 1:
            return [[known[row, c][0] if (row, c) in known else None for c in columns] for row in range(len(vs))]
        around = sum(n * np.maximum(need, 1).sum() for n, need in zip(teeth.uses, u_needs, strict=True))
        along = sum(b.copies * np.maximum(need, 1).sum() for b, need in zip(teeth.bands, v_needs, strict=True))
        if 2 * around * along > most:
            raise _TooFine(float(2 * around * along))
        us = [_refined(u, need) for u, need in zip(us, u_needs, strict=True)]
        vs = [_refined(v, need) for v, need in zip(vs, v_needs, strict=True)]


def thread_step(teeth: Teeth, tolerance: float) -> float:
    """The angle between the vertices of a thread's rails."""
    corners = [strip.patch(np.zeros(1), np.full(1, 0.5)) for band in teeth.bands for strip in band.strips if strip]
    return angle_step(float(np.linalg.norm(np.array(corners)[..., :2], axis=-1).max()), tolerance)


def _measure_thread(strip: Strip, band: Band, u: Array, step: float, tolerance: float) -> tuple[Grid, Array, Array]:
    points = strip.patch(_thirds(u), np.array([0.0, 1.0]))
    section = ThreadSection(points[:, 0], band.twist / band.rise, step, tolerance)
    needs = np.maximum(section.needs(), np.sqrt(_sag(points)[:, 0] / (_SHARE * tolerance)))
    rails = tuple(section.rails()) if needs.max() <= 1 else ()
    return Grid(points[::3], np.zeros((len(u) - 1, 1), bool), rails), needs, np.zeros(1)


def _thirds(values: Array) -> Array:
    """The values with two more in each interval. Unlike a midpoint, these do not miss an S-shaped span."""
    return np.interp(np.arange(3 * len(values) - 2) / 3, np.arange(len(values)), values)


def _refined(values: Array, needs: Array) -> Array:
    """More values, spread so that each interval gets an equal share of what is needed."""
    if needs.max() <= 1:
        return values
    total = np.concatenate([[0.0], np.cumsum(np.maximum(needs / np.sqrt(_AIM), 0.5))])
    count = max(int(np.ceil(total[-1])), len(values))
    return np.interp(np.linspace(0, total[-1], count + 1), total, values)


def _dot(a: Array, b: Array) -> Array:
    return np.einsum("...i,...i->...", a, b)


def _sag(points: Array) -> Array:
    """How far the curves along axis 0 stray from their chords, for each interval and each curve."""
    start, chord = points[:-3:3], points[3::3] - points[:-3:3]
    square = _dot(chord, chord) + TINY
    worst = np.zeros(())
    for third in (points[1::3] - start, points[2::3] - start):
        aside = third - chord * (_dot(third, chord) / square)[..., None]
        worst = np.maximum(worst, _dot(aside, aside))
    return 9 / 8 * np.sqrt(worst)


def _measure(points: Array, allowed: float) -> tuple[Grid, Array, Array]:
    """The grid, and into how many parts each u and v interval must be cut, from points at thirds of its cells."""
    corners = points[::3, ::3]
    u_need, v_need = (np.sqrt(_sag(each).max(axis=1) / allowed) for each in (points, points.swapaxes(0, 1)))
    if max(u_need.max(), v_need.max()) > 1:
        # The diagonals can wait until the sides are fine enough.
        return Grid(corners, np.empty((0, 0), bool)), u_need, v_need
    a, b, c, d = corners[:-1, :-1], corners[1:, :-1], corners[1:, 1:], corners[:-1, 1:]
    p, q, r, s = points[1::3, 1::3], points[2::3, 1::3], points[2::3, 2::3], points[1::3, 2::3]
    normal = np.cross(r - p, s - q)
    normal /= np.sqrt(_dot(normal, normal))[..., None] + TINY

    def off(start: Array, end: Array, first: Array, second: Array) -> Array:
        step = (end - start) / 3
        return 9 / 8 * np.maximum(abs(_dot(first - start - step, normal)), abs(_dot(second - end + step, normal)))

    plain, other = off(a, c, p, r), off(b, d, q, s)
    twist = np.minimum(plain, other) / allowed
    if twist.max() > 1:
        crowded = off(a, b, points[1::3, :-1:3], points[2::3, :-1:3]) > 0.6 * allowed
        u_need = np.maximum(u_need, np.where(crowded, np.minimum(twist, 1.2), 0).max(axis=1))
        v_need = np.maximum(v_need, np.where(crowded, 0, twist).max(axis=0))
    return Grid(corners, other < plain - _TIE * allowed), u_need, v_need
