"""The seams along which a wall that changes across the face is parted into faces.

Every face lies on the exact surface wherever they run. But no spline follows an edge that crosses it. So one seam keeps
to the end of the fillet, which is an edge where the teeth are undercut, and a second to any edge above that.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.polynomial import chebyshev

from gearcad.cutting.space import Space
from gearcad.numerics import Array

Seam = Callable[[Array], Array]
"""From v along a band to a share of the wall's height."""

_TERMS = 8  # of a seam's polynomial in a band, beside its two ends
_LEVELS = np.linspace(0.03, 0.999, 17) ** 2  # shares of a wall's height
_SECTIONS = np.linspace(0.0, 1.0, 9)[:, None]
_ALONG = np.linspace(0.0, 1.0, 25)
_PROBE = 0.004  # modules over which a wall's slope is taken
_EDGE = 0.05  # radians; a wall that turns by more between two probes has an edge
_ALLOWED = 1e-4  # modules that a face may lose by reaching past an edge, or past the end of the fillet
_STEEPEST = 1.0  # shares of the height for each module along the face, except on an edge
_USUAL = 0.35  # the share toward which a seam drifts where nothing holds it
_MARGIN = 0.004  # the least share of either face, nearly


@dataclass(frozen=True)
class Marks:
    """What a seam could follow, each (3, stations): the start of the flank, and the cut's two sharpest turns."""

    share: Array  # of the wall's height
    weight: Array  # one over the share by which it may be missed
    is_edge: Array

    def __getitem__(self, which: slice) -> "Marks":
        return Marks(self.share[:, which], self.weight[:, which], self.is_edge[:, which])


@dataclass(frozen=True)
class Stretch:
    """One wall in one band."""

    v: Array
    place: Array  # along the face, in modules
    marks: Marks


def nodes(has_edge: bool) -> Array:
    """Where a band is examined. On an edge there are enough to show whether a seam follows it between them."""
    return (1 - np.cos(np.linspace(0.0, np.pi, 41 if has_edge else 13))) / 2


def marks_of(space: Space, station: Array, side: Array, top: Array, lever: Array, module: float) -> Marks:
    """`lever` is about the radius of each wall."""
    root = space.root(station)
    height = np.maximum(top - root, _PROBE * module)
    _, moments, on_flank = space.flank_cut(root + _LEVELS[:, None] * height, station, side)
    jumps = np.abs(np.diff(moments, axis=0))
    beside = np.pad(jumps, ((1, 1), (0, 0)), mode="edge")
    begins, sharpness = np.argmax(on_flank, axis=0) - 1, 2 * jumps - beside[:-2] - beside[2:]
    is_away = np.abs(np.arange(len(jumps))[:, None] - sharpness.argmax(axis=0)) > 1
    index = np.r_[np.maximum(begins, 0), sharpness.argmax(axis=0), np.where(is_away, sharpness, -np.inf).argmax(axis=0)]
    is_break = np.repeat([False, True, True], len(station))
    station, side, root, height, lever = (np.tile(each, 3) for each in (station, side, root, height, lever))

    low, high, every = _LEVELS[index], _LEVELS[index + 1], np.arange(len(index))
    for _ in range(4):
        shares = low + _SECTIONS * (high - low)
        _, moments, on_flank = space.flank_cut(root + shares * height, station, side)
        index = np.where(is_break, np.abs(np.diff(moments, axis=0)).argmax(axis=0), on_flank[1:].argmax(axis=0))
        low, high = shares[index, every], shares[index + 1, every]
    share = (low + high) / 2

    step = np.minimum(_PROBE * module, share * height / 4)
    offsets = space.offset(root + share * height + step * np.arange(-3, 4)[:, None], station, side)
    turns = np.diff(np.arctan(lever * np.diff(offsets, axis=0) / step), axis=0)
    turn = turns[1:-1].sum(axis=0) - 1.5 * np.maximum(turns[[0, -1]], 0.0).sum(axis=0)  # less a smooth bend's part
    curvature_jump, is_there = np.abs(turns[-1] - turns[0]) / step, is_break | np.tile(begins >= 0, 3)
    allowed = _ALLOWED * module
    weight = height * np.where(turn > _EDGE, turn / allowed, np.sqrt(curvature_jump / (2 * allowed))) * is_there
    return Marks(*(each.reshape(3, -1) for each in (share, weight, is_there & (turn > _EDGE))))


def seams_of(walls: list[list[Stretch]]) -> tuple[list[list[list[Seam]]], Array]:
    """For each wall and band, the seams from the root up; and how far they miss each band's edges, with 1 allowed."""
    lower = [_fitted(wall, *_fillet_end(wall)) for wall in walls]
    edges = [_edge_above(wall, lines) for wall, (lines, _) in zip(walls, lower, strict=True)]
    if not any(is_edge.any() for _, _, is_edge in edges):
        return [[[line] for line in lines] for lines, _ in lower], np.max([misses for _, misses in lower], axis=0)

    def stacked(low: Seam, high: Seam) -> list[Seam]:
        def above(v: Array) -> Array:
            """Where little is left, it keeps to the middle of that, so that neither face is a mere sliver."""
            left = 1 - low(v)
            return 1 - left * (0.5 + (0.5 - high(v)) * left**4 / (left**4 + _MARGIN**4))

        return [low, above]

    upper = [_fitted(wall, *marks) for wall, marks in zip(walls, edges, strict=True)]
    both = [list(map(stacked, low, high)) for (low, _), (high, _) in zip(lower, upper, strict=True)]
    return both, np.max([misses for _, misses in (*lower, *upper)], axis=0)


def _joined(wall: list[Stretch]) -> tuple[Array, Array, Array]:
    share, weight, is_edge = (np.hstack([getattr(each.marks, name) for each in wall]) for name in vars(wall[0].marks))
    return share, weight, is_edge


def _fillet_end(wall: list[Stretch]) -> tuple[Array, Array, Array]:
    """At each node, the mark for the lower seam: the start of the flank, or an edge under it."""
    (share, weight, is_edge), place = _joined(wall), np.concatenate([each.place for each in wall])
    is_edge = is_edge & ((share < share[0] + _MARGIN) | (weight[0] == 0))
    chosen = (weight * is_edge).argmax(axis=0), np.arange(len(place))
    share, weight, is_edge = share[chosen], weight[chosen], is_edge[chosen]
    # No mark may pull the seam steeply away from one that matters more.
    is_steep = np.abs(share - share[:, None]) > _MARGIN + _STEEPEST * np.abs(place - place[:, None])
    return share, weight * (is_edge | ~(is_steep & (weight > weight[:, None])).any(axis=1)), is_edge


def _edge_above(wall: list[Stretch], lower: list[Seam]) -> tuple[Array, Array, Array]:
    """The same for the upper seam, as a share of what is left above the lower."""
    share, weight, is_edge = _joined(wall)
    below = np.concatenate([seam(each.v) for seam, each in zip(lower, wall, strict=True)])
    is_edge = is_edge & (share > np.maximum(below, _fillet_end(wall)[0]) + _MARGIN)
    chosen = (weight * is_edge).argmax(axis=0), np.arange(len(below))
    return (share[chosen] - below) / (1 - below), (weight * is_edge)[chosen] * (1 - below), is_edge[chosen]


def _terms(v: Array) -> Array:
    """A band's start, its polynomials that vanish at both ends, and its end."""
    return np.column_stack([1 - v, (4 * v * (1 - v))[:, None] * chebyshev.chebvander(2 * v - 1, _TERMS - 1), v])


def _fitted(wall: list[Stretch], *marks: Array) -> tuple[list[Seam], list[float]]:
    """One unbroken line through the marks that were chosen, and how far it misses the edges of each band."""
    step, ends = _TERMS + 1, np.cumsum([len(each.v) for each in wall])[:-1]
    shares, weights, on_edge = (np.split(each, ends) for each in marks)
    rows, values, even = [], [], _terms(_ALONG)
    for index, (stretch, share, weight) in enumerate(zip(wall, shares, weights, strict=True)):
        # Slopes and high terms are held back, since every wiggle of the line costs a fit more knots.
        length = np.sqrt(np.ptp(stretch.place) / len(even))
        held = np.concatenate([np.diff(even, axis=0) / length, np.diag(np.r_[np.arange(step) ** 2.0, 0.0])])
        own = np.concatenate([_terms(stretch.v) * weight[:, None], even * length, held])
        rows.append(np.pad(own, ((0, 0), (index * step, (len(wall) - 1 - index) * step))))
        values.append(np.r_[share * weight, np.full(len(even), _USUAL * length), np.zeros(len(held))])
    matrix = np.concatenate(rows)
    factors = np.linalg.solve(matrix.T @ matrix, matrix.T @ np.concatenate(values))

    def line(own: Array) -> Seam:
        return lambda v: _inside(_terms(v) @ own)

    lines = [line(factors[index * step : (index + 1) * step + 1]) for index in range(len(wall))]
    misses = (
        np.abs(each(stretch.v) - _inside(share)) * weight * is_edge
        for each, stretch, share, weight, is_edge in zip(lines, wall, shares, weights, on_edge, strict=True)
    )
    return lines, [float(miss.max()) for miss in misses]


def _inside(share: Array) -> Array:
    """The same, but bent smoothly so that it stays clear of 0 and 1."""
    off = np.minimum(share, 1 - share)
    held = np.where(off < _MARGIN, _MARGIN * (0.25 + 0.75 / (1 + np.abs(_MARGIN - off) / (0.75 * _MARGIN))), off)
    return np.where(share < 0.5, held, 1 - held)
