"""Loose pieces joined into curves, and what the curves enclose."""

from collections.abc import Callable, Iterator

import numpy as np
from scipy.spatial import ConvexHull, KDTree

from gearcad.numerics import Array
from gearcad.precision import TINY

_NEIGHBOURS = 6


def chains(ends: Array, may_join: Callable[[int, int, float], bool]) -> Iterator[tuple[Array, bool]]:
    """For pieces with these ends (n, 2): each chain, and whether it closes.

    Piece i has the ends 2i and 2i + 1, and a chain lists the end at which it enters each piece. Ends that do not
    coincide join nearest first, as `may_join` allows of two ends and their gap.
    """
    partners = _partners(ends.ravel(), may_join)
    is_seen = [False] * len(ends)
    for first in [*(end for end, other in enumerate(partners) if other < 0), *range(0, len(partners), 2)]:
        chain, end = [], first
        while end >= 0 and not is_seen[end // 2]:
            is_seen[end // 2] = True
            chain.append(end)
            end = partners[end ^ 1]
        if chain:
            yield np.array(chain), end == first


def _partners(ends: Array, may_join: Callable[[int, int, float], bool]) -> list[int]:
    partners, order = np.full(len(ends), -1), np.argsort(ends)
    same = np.concatenate([[False], np.diff(ends[order]) == 0, [False]])
    pairs = np.flatnonzero(same[1:-1] & ~same[:-2] & ~same[2:])
    partners[order[pairs]], partners[order[pairs + 1]] = order[pairs + 1], order[pairs]
    before = len(ends) + 1
    while 1 < len(loose := np.flatnonzero(partners < 0)) < before:
        before, points = len(loose), xy(ends[loose])
        gaps, near = KDTree(points).query(points, min(_NEIGHBOURS, before))
        gaps, ones, others = gaps.ravel(), np.repeat(loose, near.shape[1]), loose[near.ravel()]
        # Where several meet, a head goes on with a tail.
        order = np.lexsort((ones % 2 == others % 2, gaps))
        for gap, one, other in zip(gaps[order].tolist(), ones[order].tolist(), others[order].tolist(), strict=True):
            if one != other and partners[one] < 0 and partners[other] < 0 and may_join(one, other, gap):
                partners[one], partners[other] = other, one
    return partners.tolist()


def xy(points: Array) -> Array:
    return np.column_stack([points.real, points.imag])


def closed(curve: Array) -> Array:
    return np.append(curve, curve[0])


def is_closed(curve: Array) -> bool:
    return bool(curve[0] == curve[-1])


def lengths(curve: Array) -> Array:
    """From the start to each point."""
    return np.concatenate([[0.0], np.cumsum(np.abs(np.diff(curve)))])


def resampled(curve: Array, count: int) -> Array:
    """At equal steps, without the last point."""
    along = lengths(curve)
    return np.interp(np.linspace(0, along[-1], count, endpoint=False), along, curve)


def area(curve: Array) -> float:
    """Positive if it runs counter-clockwise."""
    near = curve - curve[0]
    return float((near[:-1].conj() * near[1:]).imag.sum() / 2)


def encloses(curve: Array, point: complex) -> bool:
    rays = curve - point
    return is_closed(curve) and abs(np.angle(rays[1:] * rays[:-1].conj()).sum()) > np.pi


def circle_through(points: Array) -> tuple[complex, float]:
    """The centre and radius that fit best; a vast one for points in line."""
    middle = points.mean()
    size = np.abs(points - middle).max() + TINY
    near = (points - middle) / size
    # Written as a|p|² + bx + cy + d = 0, which holds a line too.
    a, b, c, d = np.linalg.svd(np.column_stack([np.abs(near) ** 2, xy(near), np.ones(len(near))]), False)[2][-1]
    a = np.copysign(max(abs(a), np.finfo(float).eps), a)
    center = -complex(b, c) / (2 * a)
    return complex(middle + size * center), float(size * np.sqrt(abs(abs(center) ** 2 - d / a)))


def hull_of(points: Array) -> Array:
    return closed(points[ConvexHull(xy(points), qhull_options="QJ").vertices])


def distances(points: Array, curve: Array) -> Array:
    """Of each point from a short curve."""
    starts, steps = curve[:-1], np.diff(curve)
    rays = points[:, None] - starts
    shares = np.clip((rays * steps.conj()).real / (np.abs(steps) ** 2 + TINY), 0, 1)
    return np.abs(rays - shares * steps).min(axis=1)
