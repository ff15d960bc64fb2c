"""The line along which a wall that changes across the face is parted into a lower face and an upper one.

Both faces lie on the exact surface wherever the line runs. But no spline follows an edge that crosses it, so the line
keeps to the edge of an undercut where there is one, and elsewhere stays near the end of the fillet.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.polynomial import chebyshev

from gearcad.cutting.space import Space
from gearcad.numerics import Array
from gearcad.precision import TINY

NODES = (1 - np.cos(np.linspace(0.0, np.pi, 15))) / 2
"""Where a band's walls are examined, from its start to its end."""

_TERMS = 8  # of the line's polynomial in a band, beside its two ends
_LEVELS = np.linspace(0.1, 0.995, 17) ** 2  # shares of a wall's height
_SECTIONS = np.linspace(0.0, 1.0, 9)[:, None]
_PROBE = 0.004  # modules over which a wall's slope is taken
_EDGE = 0.02  # radians; a wall that turns by more between two probes has an edge
_ALLOWED = 1e-4  # modules that a face may lose by reaching past an edge, or past the end of the fillet
_USUAL, _LOOSE = 0.35, 0.7  # the share that the line takes when nothing holds it, and its weight


@dataclass(frozen=True)
class Marks:
    """What the line should follow, at some stations."""

    share: Array  # of the wall's height
    weight: Array  # one over the share by which it may be missed
    is_edge: Array


def marks_of(space: Space, station: Array, side: Array, top: Array, lever: Array, module: float) -> Marks:
    """`lever` is about the radius of each wall."""
    root = space.root(station)
    height = np.maximum(top - root, _PROBE * module)
    _, moments, on_flank = space.flank_cut(root + _LEVELS[:, None] * height, station, side)
    # The flank can begin at an edge, and one part of the tool can also cut both sides of an edge.
    jumps = np.abs(np.diff(moments, axis=0))
    beside = np.pad(jumps, ((1, 1), (0, 0)), mode="edge")
    begins, breaks = np.argmax(on_flank, axis=0) - 1, np.argmax(2 * jumps - beside[:-2] - beside[2:], axis=0)
    index, is_break = np.r_[np.maximum(begins, 0), breaks], np.repeat([False, True], len(station))
    station, side, root, height, lever = (np.tile(each, 2) for each in (station, side, root, height, lever))

    low, high, every = _LEVELS[index], _LEVELS[index + 1], np.arange(len(index))
    for _ in range(3):
        shares = low + _SECTIONS * (high - low)
        _, moments, on_flank = space.flank_cut(root + shares * height, station, side)
        index = np.where(is_break, np.abs(np.diff(moments, axis=0)).argmax(axis=0), on_flank[1:].argmax(axis=0))
        low, high = shares[index, every], shares[index + 1, every]
    share = (low + high) / 2

    step = np.minimum(_PROBE * module, share * height / 4)
    offsets = space.offset(root + share * height + step * np.arange(-3, 4)[:, None], station, side)
    turns = np.diff(np.arctan(lever * np.diff(offsets, axis=0) / step), axis=0)
    turn = np.maximum(turns[1:-1].sum(axis=0) - 1.5 * np.maximum(turns[0], 0.0) - 1.5 * np.maximum(turns[-1], 0.0), 0.0)
    jump = np.abs(turns[-1] - turns[0]) / step  # of the curvature

    (at_flank, at_break), (near, far), (height, _) = (each.reshape(2, -1) for each in (share, turn, height))
    near = np.where(begins < 0, 0.0, near)
    is_edge = np.maximum(near, far) > _EDGE
    smooth = np.where(begins < 0, 0.0, np.sqrt(jump[: len(near)] / (2 * _ALLOWED * module)))
    weight = height * np.where(is_edge, np.maximum(near, far) / (_ALLOWED * module), smooth)
    return Marks(np.where(is_edge & (far > near), at_break, at_flank), weight, is_edge)


def _terms(v: Array) -> Array:
    """A band's start, its polynomials that vanish at both ends, and its end."""
    return np.column_stack([1 - v, (4 * v * (1 - v))[:, None] * chebyshev.chebvander(2 * v - 1, _TERMS - 1), v])


def fitted(bands: list[Marks]) -> tuple[list[Callable[[Array], Array]], list[float]]:
    """One unbroken line, as a share of the height along each band; and how far it misses each band's edges.

    A miss of 1 is what is allowed.
    """
    terms, step = _terms(NODES), _TERMS + 1
    matrix = np.concatenate(
        [np.pad(terms, ((0, 0), (index * step, (len(bands) - 1 - index) * step))) for index in range(len(bands))]
    )
    shares, weights = np.concatenate([each.share for each in bands]), np.concatenate([each.weight for each in bands])
    # High terms are held back, since every wiggle of the line costs a fit more knots.
    stiffness = np.diag((np.arange(matrix.shape[1]) % step) ** 2.0)
    factors = np.linalg.lstsq(
        np.concatenate([matrix * weights[:, None], matrix * _LOOSE, stiffness]),
        np.r_[shares * weights, np.full(len(shares), _USUAL * _LOOSE), np.zeros(len(stiffness))],
    )[0]

    def line(own: Array) -> Callable[[Array], Array]:
        return lambda v: _inside(_terms(v) @ own)

    lines = [line(factors[index * step : (index + 1) * step + 1]) for index in range(len(bands))]
    misses = (
        np.abs(line(NODES) - each.share) * each.weight * each.is_edge for line, each in zip(lines, bands, strict=True)
    )
    return lines, [float(miss.max()) for miss in misses]


def _inside(share: Array) -> Array:
    """The same, but bent smoothly so that it stays clear of 0 and 1."""
    margin, off = _LEVELS[0], np.minimum(share, 1 - share)
    held = np.where(off < margin, margin / 4 + 0.75 * margin / (1 + (margin - off) / (0.75 * margin) + TINY), off)
    return np.where(share < 0.5, held, 1 - held)
